package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.jinja.syntax.Tokens;
import dev.pressrun.engine.problem.Place;
import java.util.ArrayList;
import java.util.List;

/** Cuts a plain text into pieces. */
final class TextPieces {
    private static final int EXCERPT_REACH = 60;

    private TextPieces() {}

    static List<Piece> cut(String source, String fileName, Delimiters delimiters) {
        // As in Jinja, the line break that ends the file is not part of the text.
        String text =
                source.substring(0, source.length() - (source.endsWith("\r\n") ? 2 : source.endsWith("\n") ? 1 : 0));
        List<Piece> pieces = new ArrayList<>();
        int at = 0;
        int line = 1;
        int counted = 0;
        boolean trimmed = false;
        for (Tag tag : TagScanner.scan(text, delimiters)) {
            addText(pieces, Strings.strip(text.substring(at, tag.start()), null, trimmed, tag.trimBefore()));
            line += Strings.count(text.substring(counted, tag.start()), "\n");
            counted = tag.start();
            Place place = new Place(fileName, "line " + line, excerpt(text, tag));
            switch (tag.kind()) {
                case VALUE -> pieces.add(new Piece.Print(tag.source(), Slot.PLAIN, place));
                case STATEMENT -> pieces.add(new Piece.Statement(tag.source(), Slot.PLAIN, place));
                case UNCLOSED ->
                    throw Tokens.error("a tag opens with " + text.substring(tag.start(), tag.end())
                                    + " and is never closed")
                            .at(place);
                case COMMENT -> {}
            }
            at = tag.end();
            trimmed = tag.trimAfter();
        }
        addText(pieces, Strings.strip(text.substring(at), null, trimmed, false));
        return pieces;
    }

    private static void addText(List<Piece> pieces, String text) {
        if (!text.isEmpty()) {
            pieces.add(new Piece.Text(text, Slot.PLAIN));
        }
    }

    /** The tag with what stands near it on its line. */
    private static String excerpt(String text, Tag tag) {
        int from = tag.start();
        while (from > Math.max(0, tag.start() - EXCERPT_REACH) && text.charAt(from - 1) != '\n') {
            from--;
        }
        int to = tag.start();
        while (to < Math.min(text.length(), tag.start() + 2 * EXCERPT_REACH) && text.charAt(to) != '\n') {
            to++;
        }
        return text.substring(from, to).strip();
    }
}
