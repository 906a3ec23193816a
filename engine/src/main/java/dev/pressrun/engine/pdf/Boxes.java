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

    boolean areIn(Usage usage) {
        for (Map.Entry<COSName, BitSet> shown : usage.codes.entrySet()) {
            if (shown.getValue().intersects(codes(shown.getKey()))) {
                return true;
            }
        }
        return false;
    }

    /** A subset has only the glyphs that its file shows, so the pages need not be read. */
    boolean areAnywhere() {
        COSDictionary fonts = resources.getCOSDictionary(COSName.FONT);
        for (COSName name : fonts == null ? Set.<COSName>of() : fonts.keySet()) {
            if (!codes(name).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static BitSet in(COSStream file, int lastCode) {
        try {
            return new Glyphs(Cos.decoded(file)).boxes(lastCode);
        } catch (IOException | IndexOutOfBoundsException e) {
            // A font that FontBox cannot read is no reason to withhold the PDF.
            return new BitSet();
        }
    }

    private BitSet codes(COSName name) {
        BitSet codes = byFont.get(name);
        if (codes == null) {
            codes = Usage.resource(resources, COSName.FONT, name) instanceof COSDictionary font
                            && font.getDictionaryObject(COSName.FONT_DESC) instanceof COSDictionary descriptor
                            && descriptor.getDictionaryObject(COSName.FONT_FILE2) instanceof COSStream file
                    ? in(file, font.getInt(COSName.LAST_CHAR))
                    : new BitSet();
            byFont.put(name, codes);
        }
        return codes;
    }
}
