package dev.pressrun.engine.jinja;

/**
 * A tag found in a text.
 *
 * @param end the index after its closing delimiter
 * @param source what stands between the delimiters, less the marks that control white space
 */
public record Tag(int start, int end, Kind kind, String source, boolean trimBefore, boolean trimAfter) {

    public enum Kind {
        VALUE,
        STATEMENT,
        /** Also the tags {@code raw} and {@code endraw}, which print nothing either. */
        COMMENT,
        /** An opening delimiter that nothing closes; the tag covers the delimiter alone. */
        UNCLOSED
    }
}
