package dev.pressrun.engine.pdf;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;

/** Finds in one PDF the boxes that stand for characters which no font has. */
final class Boxes {
    private final COSDictionary resources;
    private final Map<COSName, BitSet> byFont = new HashMap<>();

    Boxes(COSDictionary resources) {
        this.resources = resources;
    }

    boolean areIn(Usage usage) throws IOException {
        for (Map.Entry<COSName, BitSet> shown : usage.codes.entrySet()) {
            if (shown.getValue().intersects(codes(shown.getKey()))) {
                return true;
            }
        }
        return false;
    }

    /** A subset has only the glyphs that its file shows, so the pages need not be read. */
    boolean areAnywhere() throws IOException {
        COSDictionary fonts = resources.getCOSDictionary(COSName.FONT);
        for (COSName name : fonts == null ? Set.<COSName>of() : fonts.keySet()) {
            if (!codes(name).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private BitSet codes(COSName name) throws IOException {
        BitSet codes = byFont.get(name);
        if (codes == null) {
            codes = Usage.resource(resources, COSName.FONT, name) instanceof COSDictionary font
                            && font.getDictionaryObject(COSName.FONT_DESC) instanceof COSDictionary descriptor
                            && descriptor.getDictionaryObject(COSName.FONT_FILE2) instanceof COSStream file
                    ? new Glyphs(Cos.decoded(file)).boxes(font.getInt(COSName.LAST_CHAR))
                    : new BitSet();
            byFont.put(name, codes);
        }
        return codes;
    }
}
