package dev.pressrun.engine.value;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** How loosely the name of a column matches that of a field. */
public final class ColumnNames {
    private static final int MAX_REMEMBERED = 4096;
    private static final int MAX_REMEMBERED_LENGTH = 100;

    /** Merge fields over JSON compare the same few names for every record. */
    private static final Map<String, String> BARE_KEYS = new ConcurrentHashMap<>();

    private ColumnNames() {}

    /** Equal for names that differ only in case, spaces and underscores. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .codePoints()
                .filter(c -> c != '_' && !Character.isWhitespace(c) && Character.getType(c) != Character.FORMAT)
                .forEach(c -> key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
        return key.toString();
    }

    /** The key of a map that a name means, exactly or else loosely; null if there is none or more than one. */
    public static @Nullable Object keyIn(Map<?, ?> members, String name) {
        if (members.containsKey(name)) {
            return name;
        }
        String wanted = bareKey(name);
        List<?> alike = members.keySet().stream()
                .filter(key -> bareKey(String.valueOf(key)).equals(wanted))
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    /** Also drops punctuation, which no tag can spell and which Word leaves out of a merge field's name. */
    public static String bareKey(String name) {
        String known = BARE_KEYS.get(name);
        if (known != null) {
            return known;
        }
        StringBuilder key = new StringBuilder(name.length());
        key(name).codePoints().filter(c -> Character.isUnicodeIdentifierPart(c)).forEach(key::appendCodePoint);
        if (BARE_KEYS.size() >= MAX_REMEMBERED) {
            BARE_KEYS.clear();
        }
        if (name.length() <= MAX_REMEMBERED_LENGTH) {
            BARE_KEYS.put(name, key.toString());
        }
        return key.toString();
    }
}
