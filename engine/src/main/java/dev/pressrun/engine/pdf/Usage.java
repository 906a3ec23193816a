package dev.pressrun.engine.pdf;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDPage;
import org.jspecify.annotations.Nullable;

/** The resources that some pages use. LibreOffice lists those of a whole file in one dictionary for all its pages. */
final class Usage {
    final Set<COSName> names = new HashSet<>();
    /** For each font, the codes of its glyphs that are shown. */
    final Map<COSName, BitSet> codes = new LinkedHashMap<>();

    private final Set<String> operators = new HashSet<>();

    Usage(List<PDPage> pages) throws IOException {
        for (PDPage page : pages) {
            scan(new PDFStreamParser(page.getContents().readAllBytes()), resourcesOf(page), new BitSet());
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
        return codes.isEmpty() && !operators.contains("Do");
    }

    private void scan(PDFStreamParser content, COSDictionary resources, BitSet fontAtStart) throws IOException {
        BitSet font = fontAtStart;
        COSName name = COSName.EMPTY;
        Object operand = null;
        for (Object token = content.parseNextToken(); token != null; token = content.parseNextToken()) {
            if (token instanceof COSName used) {
                name = used;
                if (names.add(name) && resource(resources, COSName.XOBJECT, name) instanceof COSStream form) {
                    scanForm(form, resources, font);
                }
            } else if (token instanceof Operator operator) {
                operators.add(operator.getName());
                switch (operator.getName()) {
                    case "Tf" -> font = codes.computeIfAbsent(name, unseen -> new BitSet());
                    case "Tj", "TJ", "'", "\"" -> note(operand, font);
                    default -> {}
                }
            }
            operand = token;
        }
    }

    private void scanForm(COSStream form, COSDictionary resources, BitSet font) throws IOException {
        if (COSName.FORM.equals(form.getCOSName(COSName.SUBTYPE))) {
            scan(new PDFStreamParser(Cos.decoded(form)), resources, font);
        }
    }

    private static void note(@Nullable Object shown, BitSet font) {
        if (shown instanceof COSArray array) {
            array.forEach(item -> note(item, font));
        } else if (shown instanceof COSString string) {
            for (byte code : string.getBytes()) {
                font.set(code & 0xff);
            }
        }
    }
}
