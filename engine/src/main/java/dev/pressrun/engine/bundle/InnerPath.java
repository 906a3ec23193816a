package dev.pressrun.engine.bundle;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one spelling of a path inside a template's folder. */
final class InnerPath {
    private static final Set<String> LITTER = Set.of("__macosx", "thumbs.db", "desktop.ini");

    private InnerPath() {}

    /** Null for a path that leads outside the folder or to a hidden file. */
    static @Nullable String of(String path) {
        if (leadsOutside(path)) {
            return null;
        }
        Deque<String> names = new ArrayDeque<>();
        // macOS stores accents decomposed; people type them composed.
        for (String name : Normalizer.normalize(path, Normalizer.Form.NFC).split("[/\\\\]", -1)) {
            if (name.equals("..")) {
                names.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return names.stream().anyMatch(InnerPath::isHidden) ? null : String.join("/", names);
    }

    static boolean leadsOutside(String path) {
        if (path.startsWith("/") || path.startsWith("\\") || path.indexOf(':') == 1 || path.indexOf(0) >= 0) {
            return true;
        }
        int depth = 0;
        for (String name : path.split("[/\\\\]", -1)) {
            depth += name.equals("..") ? -1 : name.isEmpty() || name.equals(".") ? 0 : 1;
            if (depth < 0) {
                return true;
            }
        }
        return false;
    }

    /** Dot files, Word's lock files and what file managers leave behind. */
    static boolean isHidden(String name) {
        return name.startsWith(".") || name.startsWith("~$") || LITTER.contains(name.toLowerCase(Locale.ROOT));
    }

    /** In lower case and without the dot; empty if there is none. */
    static String extension(String path) {
        int dot = path.lastIndexOf('.');
        return dot <= path.lastIndexOf('/') ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
