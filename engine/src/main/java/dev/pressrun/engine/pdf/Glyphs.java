package dev.pressrun.engine.pdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apache.fontbox.ttf.CmapSubtable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFTable;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A TrueType font from which outlines can be dropped. The glyphs keep their numbers, so the pages that use them need no
 * change; FontBox's subsetter would renumber them.
 */
final class Glyphs {
    private static final int DIRECTORY = 12;
    private static final int ENTRY = 16;

    private final ByteBuffer file;
    private final List<TTFTable> tables;
    private final @Nullable CmapSubtable codes;
    private final long[] offsets;
    private final boolean longOffsets;
    private final int outlines;

    Glyphs(byte[] font) throws IOException {
        file = ByteBuffer.wrap(font);
        try (TrueTypeFont parsed = new TTFParser(true).parse(new RandomAccessReadBuffer(font))) {
            tables = parsed.getTables().stream()
                    .sorted(Comparator.comparing(TTFTable::getTag))
                    .toList();
            codes = parsed.getCmap() == null ? null : parsed.getCmap().getCmaps()[0];
            offsets = parsed.getIndexToLocation().getOffsets();
            longOffsets = parsed.getHeader().getIndexToLocFormat() == 1;
            outlines = (int) parsed.getGlyph().getOffset();
        }
    }

    /** The font with the outlines of these character codes only. */
    byte[] keeping(BitSet shown) {
        BitSet kept = new BitSet();
        keep(0, kept);
        shown.stream().forEach(code -> keep(glyph(code), kept));
        ByteBuffer glyphs = ByteBuffer.allocate((int) offsets[offsets.length - 1]);
        ByteBuffer index = ByteBuffer.allocate(offsets.length * (longOffsets ? 4 : 2));
        for (int glyph = 0; glyph < offsets.length; glyph++) {
            if (longOffsets) {
                index.putInt(glyphs.position());
            } else {
                index.putShort((short) (glyphs.position() / 2));
            }
            if (kept.get(glyph)) {
                glyphs.put(outline(glyph));
            }
        }
        return assemble(glyphs.flip(), index.flip());
    }

    /** The character codes that have the outline of glyph 0, which a font shows for what it lacks. */
    BitSet boxes(int lastCode) {
        BitSet boxes = new BitSet();
        for (int code = 1; code <= lastCode && length(0) > 0; code++) {
            boxes.set(
                    code,
                    glyph(code) < offsets.length - 1 && outline(glyph(code)).equals(outline(0)));
        }
        return boxes;
    }

    private int glyph(int code) {
        return codes == null ? code : Math.max(codes.getGlyphId(code), codes.getGlyphId(0xf000 + code));
    }

    private ByteBuffer outline(int glyph) {
        return file.slice(outlines + (int) offsets[glyph], length(glyph));
    }

    /** An accented letter is made of other glyphs. The flags are those of the OpenType 'glyf' table. */
    private void keep(int glyph, BitSet kept) {
        if (glyph >= offsets.length - 1 || kept.get(glyph)) {
            return;
        }
        kept.set(glyph);
        int at = outlines + (int) offsets[glyph];
        boolean more = length(glyph) > 0 && file.getShort(at) < 0;
        for (at += 10; more; ) {
            int flags = file.getChar(at);
            keep(file.getChar(at + 2), kept);
            int transform = (flags & 0x08) != 0 ? 2 : (flags & 0x40) != 0 ? 4 : (flags & 0x80) != 0 ? 8 : 0;
            at += ((flags & 0x01) != 0 ? 8 : 6) + transform;
            more = (flags & 0x20) != 0;
        }
    }

    private int length(int glyph) {
        return (int) (offsets[glyph + 1] - offsets[glyph]);
    }

    private byte[] assemble(ByteBuffer glyphs, ByteBuffer index) {
        ByteBuffer font = ByteBuffer.allocate(file.capacity() + 4 * tables.size());
        font.put(file.array(), 0, DIRECTORY).position(DIRECTORY + ENTRY * tables.size());
        int adjustment = 0;
        for (int i = 0; i < tables.size(); i++) {
            TTFTable table = tables.get(i);
            ByteBuffer content =
                    switch (table.getTag()) {
                        case "glyf" -> glyphs;
                        case "loca" -> index;
                        default -> file.slice((int) table.getOffset(), (int) table.getLength());
                    };
            int start = font.position();
            int length = content.remaining();
            font.put(content).position((start + length + 3) & ~3);
            if (table.getTag().equals("head")) {
                adjustment = start + 8;
                font.putInt(adjustment, 0);
            }
            font.slice(DIRECTORY + ENTRY * i, ENTRY)
                    .put(table.getTag().getBytes(StandardCharsets.ISO_8859_1))
                    .putInt(checksum(font, start))
                    .putInt(start)
                    .putInt(length);
        }
        font.putInt(adjustment, 0xB1B0AFBA - checksum(font, 0));
        return Arrays.copyOf(font.array(), font.position());
    }

    private static int checksum(ByteBuffer font, int from) {
        int sum = 0;
        for (int at = from; at < font.position(); at += 4) {
            sum += font.getInt(at);
        }
        return sum;
    }
}
