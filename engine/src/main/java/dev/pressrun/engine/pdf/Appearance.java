package dev.pressrun.engine.pdf;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontFactory;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.jspecify.annotations.Nullable;

/**
 * All that a reader can tell of a PDF, free of how the file numbers and names things: every drawing operation with the
 * outlines and pictures it uses, the links, the outline and the properties. Stricter than pixels, and far cheaper.
 */
final class Appearance {
    private static final Set<String> BOOKKEEPING =
            Set.of("Parent", "Prev", "Last", "Length", "Resources", "CreationDate", "P", "StructParent");
    private static final List<COSName> RESOURCE_KINDS =
            List.of(COSName.XOBJECT, COSName.EXT_G_STATE, COSName.PATTERN, COSName.SHADING);

    private final IdentityHashMap<COSBase, Integer> pageNumbers = new IdentityHashMap<>();
    private final IdentityHashMap<COSBase, PDFont> fonts = new IdentityHashMap<>();
    private final Map<String, String> glyphs = new HashMap<>();
    private COSDictionary resources = new COSDictionary();
    private COSName fontName = COSName.EMPTY;

    private Appearance() {}

    /** A line for each aspect, beginning with its name and a colon. */
    static List<String> of(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new Appearance().read(document);
        }
    }

    private List<String> read(PDDocument document) throws IOException {
        document.getPages().forEach(page -> pageNumbers.put(page.getCOSObject(), pageNumbers.size() + 1));
        List<String> aspects = new ArrayList<>(List.of("the number of pages: " + pageNumbers.size()));
        for (PDPage page : document.getPages()) {
            String name = "page " + pageNumbers.get(page.getCOSObject());
            resources = Usage.resourcesOf(page);
            aspects.add(name + ": " + page.getMediaBox()
                    + content(page.getContents().readAllBytes()));
            aspects.add(
                    "the links of " + name + ": " + describe(page.getCOSObject().getItem(COSName.ANNOTS)));
        }
        COSDictionary catalog = document.getDocumentCatalog().getCOSObject();
        COSDictionary outline = catalog.getCOSDictionary(COSName.OUTLINES);
        aspects.add("the bookmarks: " + describe(outline == null ? null : outline.getItem(COSName.FIRST)));
        aspects.add("the properties: "
                + describe(document.getDocumentInformation().getCOSObject()) + catalog.getString(COSName.LANG));
        return aspects;
    }

    private String content(byte[] stream) throws IOException {
        StringBuilder drawing = new StringBuilder();
        List<COSBase> operands = new ArrayList<>();
        for (Object token : new PDFStreamParser(stream).parse()) {
            if (token instanceof Operator operator) {
                for (COSBase operand : operands) {
                    drawing.append(operand(operator.getName(), operand)).append(' ');
                }
                drawing.append(operator.getName()).append('\n');
                operands.clear();
            } else {
                operands.add((COSBase) token);
            }
        }
        return drawing.toString();
    }

    private String operand(String operator, COSBase operand) throws IOException {
        if (operand instanceof COSName name && operator.equals("Tf")) {
            fontName = name;
            return "font";
        }
        if (operand instanceof COSName name) {
            for (COSName kind : RESOURCE_KINDS) {
                if (Usage.resource(resources, kind, name) instanceof COSDictionary resource) {
                    return describe(resource);
                }
            }
        }
        StringBuilder shown = new StringBuilder();
        if (operand instanceof COSArray array) {
            for (COSBase item : array) {
                shown.append(operand(operator, item));
            }
        } else if (operand instanceof COSString string) {
            for (byte code : string.getBytes()) {
                shown.append(glyph(code & 0xff));
            }
        }
        return shown.isEmpty() ? describe(operand) : shown.toString();
    }

    private String glyph(int code) throws IOException {
        String key = fontName.getName() + " " + code;
        if (!glyphs.containsKey(key)
                && Usage.resource(resources, COSName.FONT, fontName) instanceof COSDictionary font) {
            if (!fonts.containsKey(font)) {
                fonts.put(font, PDFontFactory.createFont(font));
            }
            PDFont loaded = fonts.get(font);
            glyphs.put(key, loaded.toUnicode(code) + "(" + loaded.getWidth(code) + " " + outline(loaded, code) + ")");
        }
        return String.valueOf(glyphs.get(key));
    }

    private static int outline(PDFont font, int code) throws IOException {
        int hash = 0;
        if (font instanceof PDVectorFont vector) {
            float[] point = new float[6];
            for (PathIterator path = vector.getPath(code).getPathIterator(null); !path.isDone(); path.next()) {
                hash = 31 * (hash + path.currentSegment(point)) + Arrays.hashCode(point);
            }
        }
        return hash;
    }

    private String describe(@Nullable COSBase given) throws IOException {
        COSBase value = Cos.resolve(given);
        StringBuilder text = new StringBuilder();
        if (pageNumbers.containsKey(value)) {
            text.append("page ").append(pageNumbers.get(value));
        } else if (value instanceof COSDictionary dictionary) {
            for (COSName key : dictionary.keySet().stream().sorted().toList()) {
                if (!BOOKKEEPING.contains(key.getName())) {
                    text.append('/').append(key.getName()).append(describe(dictionary.getItem(key)));
                }
            }
            if (value instanceof COSStream stream) {
                boolean isForm = COSName.FORM.equals(stream.getCOSName(COSName.SUBTYPE));
                text.append(
                        isForm
                                ? content(Cos.decoded(stream))
                                : new Digest().add(Cos.raw(stream)).hex());
            }
        } else if (value instanceof COSArray array) {
            for (COSBase item : array) {
                text.append(describe(item));
            }
        } else {
            text.append(value instanceof COSString string ? string.getString() : value);
        }
        return "[" + text + "]";
    }
}
