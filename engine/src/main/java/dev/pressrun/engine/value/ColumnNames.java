package dev.pressrun.engine.value;

import java.text.Normalizer;

/** How loosely the name of a column matches that of a field. */
public final class ColumnNames {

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

    /** Also drops punctuation, which no tag can spell and which Word leaves out of a merge field's name. */
    public static String bareKey(String name) {
        StringBuilder key = new StringBuilder(name.length());
        key(name).codePoints().filter(c -> Character.isUnicodeIdentifierPart(c)).forEach(key::appendCodePoint);
        return key.toString();
    }
}
