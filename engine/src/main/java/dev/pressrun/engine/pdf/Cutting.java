package dev.pressrun.engine.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;

/**
 * Cuts one record's PDF from a batch. It is built up from what the record's pages use, and writing it fails if any
 * reference leads to another record's page.
 */
final class Cutting {
    private static final List<COSName> SAME_FOR_ALL = List.of(
            COSName.LANG, COSName.VIEWER_PREFERENCES, COSName.PAGE_MODE, COSName.PAGE_LAYOUT, COSName.OUTPUT_INTENTS);

    final List<PDPage> pages;
    final Usage usage;

    private final BatchPdf batch;
    private final Map<String, String> properties;
    private final COSArray end;
    private final IdentityHashMap<COSBase, COSBase> own = new IdentityHashMap<>();
    private final COSDictionary tree = Cos.typed(COSName.PAGES);
    private long surplus;

    Cutting(BatchPdf batch, int record, Map<String, String> properties) throws IOException {
        this.batch = batch;
        this.properties = properties;
        pages = batch.pagesOf(record);
        usage = new Usage(pages);
        end = batch.destination(Markers.end(record));
    }

    byte[] toBytes() throws IOException {
        own.put(batch.resources, resources());
        COSArray kids = new COSArray();
        pages.forEach(page -> kids.add(copy(page)));
        tree.setItem(COSName.KIDS, kids);
        tree.setInt(COSName.COUNT, pages.size());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(1 << 16);
        new PdfWriter(bytes, batch.document.getDocument().getVersion(), false, this::substitute)
                .finish(catalog(), info());
        return bytes.toByteArray();
    }

    /** Whether glyphs that could not be dropped make up so much that it might be 1.5 times its size alone. */
    boolean isBloated(int size) {
        return surplus * 4 > size;
    }

    private COSBase substitute(COSBase object) {
        COSBase replacement = own.get(object);
        if (replacement == null
                && object instanceof COSDictionary dictionary
                && COSName.PAGE.equals(dictionary.getItem(COSName.TYPE))
                && !own.containsValue(object)) {
            throw new Unbatchable("a link leads to another record");
        }
        return replacement == null ? object : replacement;
    }

    private COSDictionary resources() throws IOException {
        COSDictionary resources = new COSDictionary();
        for (COSName kind : batch.resources.keySet()) {
            if (batch.resources.getDictionaryObject(kind) instanceof COSDictionary all) {
                COSDictionary used = Cos.copy(all);
                all.keySet().stream()
                        .filter(name -> !usage.names.contains(name))
                        .forEach(used::removeItem);
                resources.setItem(kind, used);
            } else {
                resources.setItem(kind, batch.resources.getItem(kind));
            }
        }
        for (Map.Entry<COSName, BitSet> shown : usage.codes.entrySet()) {
            SharedFont font = batch.font(shown.getKey());
            own.put(Usage.resource(batch.resources, COSName.FONT, shown.getKey()), font.keeping(shown.getValue()));
            surplus += font.surplus(shown.getValue());
        }
        return resources;
    }

    private COSDictionary copy(PDPage page) {
        Unbatchable.when(!own.containsKey(Usage.resourcesOf(page)), "a page has resources of its own");
        COSDictionary copy = Cos.copy(page.getCOSObject(), COSName.ANNOTS, COSName.STRUCT_PARENTS);
        copy.setItem(COSName.PARENT, tree);
        own.put(page.getCOSObject(), copy);
        COSArray links = new COSArray();
        if (page.getCOSObject().getDictionaryObject(COSName.ANNOTS) instanceof COSArray all) {
            for (COSBase link : all) {
                if (Cos.resolve(link) instanceof COSDictionary annotation && !isPageCount(annotation)) {
                    links.add(Cos.copy(annotation, COSName.STRUCT_PARENT));
                }
            }
        }
        copy.setItem(COSName.ANNOTS, links.size() == 0 ? null : links);
        return copy;
    }

    /** The page count was made a reference to the record's end, and LibreOffice turns a reference into a link. */
    private boolean isPageCount(COSDictionary annotation) {
        COSArray target = annotation.getCOSArray(COSName.DEST);
        if (target == null || target.size() != end.size()) {
            return false;
        }
        for (int i = 0; i < end.size(); i++) {
            if (!Cos.resolve(end.get(i)).equals(Cos.resolve(target.get(i)))) {
                return false;
            }
        }
        String shown = annotation.getString(COSName.CONTENTS, "");
        Unbatchable.when(shown.matches("\\d+") && !shown.equals("" + pages.size()), "a page count is out of date");
        return true;
    }

    private COSDictionary catalog() throws IOException {
        COSDictionary source = batch.document.getDocumentCatalog().getCOSObject();
        COSDictionary catalog = Cos.typed(COSName.CATALOG);
        catalog.setItem(COSName.PAGES, tree);
        SAME_FOR_ALL.forEach(key -> catalog.setItem(key, source.getItem(key)));
        if (source.getDictionaryObject(COSName.OPEN_ACTION) instanceof COSArray start) {
            COSArray ownStart = new COSArray();
            ownStart.addAll(start);
            ownStart.set(0, pages.get(0).getCOSObject());
            catalog.setItem(COSName.OPEN_ACTION, ownStart);
        }
        if (source.getDictionaryObject(COSName.OUTLINES) instanceof COSDictionary all) {
            COSDictionary outline = Outline.of(all, own::containsKey);
            catalog.setItem(COSName.OUTLINES, outline.containsKey(COSName.FIRST) ? outline : null);
        }
        if (source.getDictionaryObject(COSName.METADATA) instanceof COSStream shared) {
            catalog.setItem(COSName.METADATA, Cos.metadata(Xmp.agreeingWith(info(), shared)));
        }
        return catalog;
    }

    private COSDictionary info() {
        COSDictionary info = Cos.copy(batch.document.getDocumentInformation().getCOSObject());
        properties.forEach((name, value) -> info.setString(Survey.PROPERTIES.get(name), value));
        return info;
    }
}
