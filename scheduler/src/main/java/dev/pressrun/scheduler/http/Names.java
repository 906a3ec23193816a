package dev.pressrun.scheduler.http;

import dev.pressrun.common.storage.Keys;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the names and ids that callers choose. */
public final class Names {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");
    private static final Pattern ID = Pattern.compile("\\P{Cc}{1,200}");
    private static final int LONGEST_FILE_NAME = 200;

    private Names() {}

    /** The name of a template or a schedule, which stands in URLs. */
    public static String name(String what, String name) {
        if (!NAME.matcher(name).matches()) {
            throw Refusal.malformed(
                    "the name of a " + what
                            + " has up to 100 letters, digits, dots, hyphens and underscores, and starts with a letter or digit");
        }
        return name;
    }

    /** A caller's own id for something. */
    public static String id(String what, String id) {
        if (!ID.matcher(id).matches()) {
            throw Refusal.malformed(what + " must have 1 to 200 characters, and no control character");
        }
        return id;
    }

    /** The last segment of a file's name or a key, fit to print. */
    public static String file(@Nullable String path, String fallback) {
        String name = path == null
                ? ""
                : path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                        .replaceAll("\\p{Cc}", "");
        return name.isBlank() ? fallback : name.substring(Math.max(0, name.length() - LONGEST_FILE_NAME));
    }

    /** A key that a caller may name. */
    public static String inputKey(String key) {
        if (!Keys.isInput(key) || key.getBytes(StandardCharsets.UTF_8).length > 1024) {
            throw Refusal.malformed("a key must name an object under " + Keys.INPUTS + ", with no . or .. in its path");
        }
        return key;
    }
}
