package dev.pressrun.engine.pdf;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;

/** The resources that some pages use. LibreOffice lists those of a whole file in one dictionary for all its pages. */
final class Usage {
    final Set<COSName> names = new HashSet<>();
    /** For each font, the codes of its glyphs that are shown. */
    final Map<COSName, BitSet> codes = new LinkedHashMap<>();

    private boolean drawsObjects;

    Usage(List<PDPage> pages) throws IOException {
        for (PDPage page : pages) {
            scan(page.getContents().readAllBytes(), resourcesOf(page), new BitSet());
        }
    }

    static COSDictionary resourcesOf(PDPage page) {
        return page.getResources() == null
                ? new COSDictionary()
                : page.getResources().getCOSObject();
    }

    static COSBase resource(COSDictionary resources, COSName kind, COSName name) {
        COSDictionary all = resources.getCOSDictionary(kind);
        return Cos.resolve(all == null ? null : all.getItem(name));
    }

    boolean showsNothing() {
        return codes.isEmpty() && !drawsObjects;
    }

    private void scan(byte[] content, COSDictionary resources, BitSet fontAtStart) throws IOException {
        BitSet font = fontAtStart;
        COSName name = COSName.EMPTY;
        for (var tokens = new ContentTokens(content); tokens.next(); ) {
            if (tokens.isName()) {
                name = COSName.getPDFName(tokens.text());
                if (names.add(name)
                        && resource(resources, COSName.XOBJECT, name) instanceof COSStream form
                        && COSName.FORM.equals(form.getCOSName(COSName.SUBTYPE))) {
                    scan(Cos.decoded(form), resources, font);
                }
                continue;
            }
            switch (tokens.text()) {
                case "Tf" -> font = codes.computeIfAbsent(name, unseen -> new BitSet());
                case "Tj", "TJ", "'", "\"" -> font.or(tokens.codes());
                case "Do" -> drawsObjects = true;
                default -> {}
            }
        }
    }
}
