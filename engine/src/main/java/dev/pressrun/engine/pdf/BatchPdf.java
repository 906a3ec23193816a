package dev.pressrun.engine.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/** The PDF of a batch, with the pages of each record found and every other page known to be blank. */
final class BatchPdf {
    final PDDocument document;
    final COSDictionary resources;

    private final List<PDPage> pages = new ArrayList<>();
    private final IdentityHashMap<COSBase, Integer> positions = new IdentityHashMap<>();
    private final Map<COSName, SharedFont> fonts = new HashMap<>();

    BatchPdf(PDDocument document, int records) throws IOException {
        this.document = document;
        for (PDPage page : document.getPages()) {
            positions.put(page.getCOSObject(), pages.size());
            pages.add(page);
        }
        resources = Usage.resourcesOf(pages.get(0));
        Unbatchable.when(position(Markers.start(0)) != 0, "a page belongs to no record");
        for (int record = 0; record < records; record++) {
            int after = position(Markers.end(record)) + 1;
            int next = position(Markers.start(record + 1));
            Unbatchable.when(after <= position(Markers.start(record)) || next < after, "records overlap");
            // Page 1 is a right-hand page, so LibreOffice may put a blank one before it.
            Unbatchable.when(
                    next > after + 1 || !new Usage(pages.subList(after, next)).showsNothing(),
                    "a page belongs to no record");
        }
    }

    List<PDPage> pagesOf(int record) {
        return pages.subList(position(Markers.start(record)), position(Markers.end(record)) + 1);
    }

    COSArray destination(String marker) {
        COSDictionary all = document.getDocumentCatalog().getCOSObject().getCOSDictionary(COSName.DESTS);
        COSArray destination = all == null ? null : all.getCOSArray(COSName.getPDFName(marker));
        if (destination == null) {
            throw new Unbatchable("LibreOffice lost the place where a record begins or ends");
        }
        return destination;
    }

    /**
     * Whether a font has spilled into a second subset, at 255 glyphs. Lines are then set in other pieces than they
     * would be alone, and round differently.
     */
    boolean isCrowded() {
        COSDictionary all = resources.getCOSDictionary(COSName.FONT);
        return all != null
                && all.getValues().stream()
                        .anyMatch(value -> Cos.resolve(value) instanceof COSDictionary font
                                && COSName.TRUE_TYPE.equals(font.getCOSName(COSName.SUBTYPE))
                                && font.getInt(COSName.LAST_CHAR) >= 254);
    }

    SharedFont font(COSName name) throws IOException {
        SharedFont font = fonts.get(name);
        if (font == null) {
            if (!(Usage.resource(resources, COSName.FONT, name) instanceof COSDictionary dictionary)) {
                throw new Unbatchable("a page has fonts of its own");
            }
            font = new SharedFont(dictionary);
            fonts.put(name, font);
        }
        return font;
    }

    private int position(String marker) {
        return positions.getOrDefault(destination(marker).getObject(0), -1);
    }
}
