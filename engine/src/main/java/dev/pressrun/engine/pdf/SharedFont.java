package dev.pressrun.engine.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/** A font with the glyphs of a whole batch, from which each record gets one with its own. */
final class SharedFont {
    private static final Pattern MAPPING = Pattern.compile("(?m)^<(\\p{XDigit}{2})> <\\p{XDigit}+>$");
    private static final int MAPPINGS_A_BLOCK = 100;

    private final COSDictionary font;
    private final COSDictionary descriptor;
    private final @Nullable Glyphs glyphs;
    private final String unicodeMap;
    private final Map<Integer, String> mappings = new TreeMap<>();
    private final Map<BitSet, COSDictionary> trimmed = new HashMap<>();

    SharedFont(COSDictionary font) throws IOException {
        this.font = font;
        Unbatchable.when(
                !List.of(COSName.TRUE_TYPE, COSName.TYPE1).contains(font.getDictionaryObject(COSName.SUBTYPE)),
                "it uses a colour or variable font");
        descriptor =
                font.getDictionaryObject(COSName.FONT_DESC) instanceof COSDictionary own ? own : new COSDictionary();
        COSStream file = descriptor.getCOSStream(COSName.FONT_FILE2);
        glyphs = file == null ? null : new Glyphs(Cos.decoded(file));
        COSStream map = font.getCOSStream(COSName.TO_UNICODE);
        unicodeMap = map == null ? "" : new String(Cos.decoded(map), ISO_8859_1);
        MAPPING.matcher(unicodeMap)
                .results()
                .forEach(line -> mappings.put(Integer.parseInt(line.group(1), 16), line.group()));
    }

    COSDictionary keeping(BitSet shown) throws IOException {
        COSDictionary own = trimmed.get(shown);
        if (own == null) {
            own = Cos.copy(font);
            if (glyphs != null) {
                byte[] file = glyphs.keeping(shown);
                COSStream stream = Cos.deflated(file);
                stream.setInt(COSName.LENGTH1, file.length);
                COSDictionary ownDescriptor = Cos.copy(descriptor);
                ownDescriptor.setItem(COSName.FONT_FILE2, stream);
                own.setItem(COSName.FONT_DESC, ownDescriptor);
            }
            if (!mappings.isEmpty()) {
                own.setItem(COSName.TO_UNICODE, Cos.deflated(unicodeMap(shown).getBytes(ISO_8859_1)));
            }
            trimmed.put(shown, own);
        }
        return own;
    }

    /** About how many bytes of other records' glyphs stay, since PostScript outlines cannot be dropped. */
    long surplus(BitSet shown) {
        COSStream file = descriptor.getCOSStream(COSName.FONT_FILE);
        int all = Math.max(1, mappings.size());
        return file == null ? 0 : file.getLength() * Math.max(0, all - shown.cardinality()) / all;
    }

    private String unicodeMap(BitSet shown) {
        List<String> lines = shown.stream()
                .mapToObj(mappings::get)
                .filter(line -> line != null)
                .toList();
        int start = unicodeMap.lastIndexOf('\n', unicodeMap.indexOf("beginbfchar")) + 1;
        StringBuilder map = new StringBuilder(unicodeMap.substring(0, start));
        for (int from = 0; from < lines.size(); from += MAPPINGS_A_BLOCK) {
            List<String> block = lines.subList(from, Math.min(lines.size(), from + MAPPINGS_A_BLOCK));
            map.append(block.size() + " beginbfchar\n" + String.join("\n", block) + "\nendbfchar\n");
        }
        return map + unicodeMap.substring(unicodeMap.indexOf("endcmap"));
    }
}
