package dev.pressrun.engine.legacy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The characters of a binary Word file, which its piece table scatters over a stream ([MS-DOC] 2.4.1). */
final class DocText {
    private static final int PROPERTIES_BLOCK = 1;
    private static final int COMPRESSED = 1 << 30;

    private final ByteBuffer stream;
    private final List<Piece> pieces = new ArrayList<>();

    private record Piece(int start, int end, int offset, int width) {}

    DocText(ByteBuffer stream, ByteBuffer table, int clx) {
        this.stream = stream;
        int at = clx;
        while (table.get(at) == PROPERTIES_BLOCK) {
            at += 3 + table.getChar(at + 1);
        }
        int count = (table.getInt(at + 1) - 4) / 12;
        int positions = at + 5;
        for (int i = 0; i < count; i++) {
            int place = table.getInt(positions + 4 * (count + 1) + 8 * i + 2);
            boolean compressed = (place & COMPRESSED) != 0;
            pieces.add(new Piece(
                    table.getInt(positions + 4 * i),
                    table.getInt(positions + 4 * i + 4),
                    compressed ? (place & ~COMPRESSED) / 2 : place,
                    compressed ? 1 : 2));
        }
    }

    /** All stories, so that an index is a character position. */
    String read() {
        StringBuilder text = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece.start != text.length() || piece.end > stream.limit()) {
                throw new IndexOutOfBoundsException("the piece table does not fit the text");
            }
            for (int i = 0; i < piece.end - piece.start; i++) {
                int at = piece.offset + i * piece.width;
                text.append(piece.width == 1 ? (char) (stream.get(at) & 0xff) : stream.getChar(at));
            }
        }
        return text.toString();
    }

    /** Overwrites one character with one of Latin-1, which fits either width. */
    void set(int position, char latin) {
        for (Piece piece : pieces) {
            if (position >= piece.start && position < piece.end) {
                stream.put(piece.offset + (position - piece.start) * piece.width, (byte) latin);
            }
        }
    }
}
