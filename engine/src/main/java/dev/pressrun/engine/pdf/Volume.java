package dev.pressrun.engine.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/** One print file, written as its documents arrive. It has their pages only: links and tags mean nothing on paper. */
final class Volume {
    private static final Pattern PDFA_PART = Pattern.compile("<pdfaid:part>(\\d)<");
    private static final String XMP = """
            <?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/">
            <pdfaid:part>PART</pdfaid:part><pdfaid:conformance>B</pdfaid:conformance>
            </rdf:Description></rdf:RDF></x:xmpmeta>
            <?xpacket end="w"?>""";

    private final OutputStream out;
    private final PdfWriter writer;
    private final COSDictionary tree = Cos.typed(COSName.PAGES);
    private final int treeNumber;
    private final List<Integer> pageNumbers = new ArrayList<>();
    private final COSDictionary catalog = Cos.typed(COSName.CATALOG);
    private final List<Integer> intentNumbers = new ArrayList<>();

    /** The first document decides the version, and whether the file is PDF/A. */
    Volume(OutputStream out, PDDocument first) throws IOException {
        this.out = out;
        writer = new PdfWriter(out, first.getDocument().getVersion(), true, UnaryOperator.identity());
        treeNumber = writer.reserve();
        COSDictionary source = first.getDocumentCatalog().getCOSObject();
        COSStream metadata = source.getCOSStream(COSName.METADATA);
        Matcher part =
                PDFA_PART.matcher(metadata == null ? "" : new String(Cos.decoded(metadata), StandardCharsets.UTF_8));
        if (part.find() && source.getDictionaryObject(COSName.OUTPUT_INTENTS) instanceof COSArray intents) {
            catalog.setItem(COSName.METADATA, Cos.metadata(XMP.replace("PART", part.group(1))));
            write(intents.getObject(0), intentNumbers);
        }
    }

    int pages() {
        return pageNumbers.size();
    }

    void add(PDDocument document, boolean padded) throws IOException {
        writer.forget();
        writer.alias(tree, treeNumber);
        COSDictionary blank = Cos.typed(COSName.PAGE);
        for (PDPage page : document.getPages()) {
            nameSubsetsByContent(Usage.resourcesOf(page));
            COSDictionary copy = Cos.copy(page.getCOSObject(), COSName.ANNOTS, COSName.STRUCT_PARENTS);
            copy.setItem(COSName.MEDIA_BOX, page.getMediaBox().getCOSArray());
            copy.setItem(COSName.PARENT, tree);
            write(copy, pageNumbers);
            blank.setItem(COSName.MEDIA_BOX, page.getMediaBox().getCOSArray());
        }
        if (padded) {
            blank.setItem(COSName.RESOURCES, new COSDictionary());
            blank.setItem(COSName.PARENT, tree);
            write(blank, pageNumbers);
        }
    }

    void finish() throws IOException {
        try (out) {
            tree.setItem(COSName.KIDS, references(pageNumbers));
            tree.setInt(COSName.COUNT, pages());
            writer.write(treeNumber, tree);
            catalog.setItem(COSName.PAGES, tree);
            catalog.setItem(COSName.OUTPUT_INTENTS, intentNumbers.isEmpty() ? null : references(intentNumbers));
            writer.finish(catalog, new COSDictionary());
        }
    }

    private void write(COSBase object, List<Integer> numbers) throws IOException {
        int number = writer.reserve();
        writer.write(number, object);
        numbers.add(number);
    }

    private COSArray references(List<Integer> numbers) {
        COSArray references = new COSArray();
        for (int number : numbers) {
            COSDictionary standIn = new COSDictionary();
            writer.alias(standIn, number);
            references.add(standIn);
        }
        return references;
    }

    /** LibreOffice gives different subsets the same name, and a printer that caches fonts by name drops letters. */
    private static void nameSubsetsByContent(COSDictionary resources) throws IOException {
        COSDictionary fonts = resources.getCOSDictionary(COSName.FONT);
        for (COSBase value : fonts == null ? List.<COSBase>of() : fonts.getValues()) {
            if (Cos.resolve(value) instanceof COSDictionary font
                    && font.getDictionaryObject(COSName.FONT_DESC) instanceof COSDictionary descriptor
                    && descriptor.getDictionaryObject(COSName.FONT_FILE2) instanceof COSStream file) {
                String hash = new Digest().add(Cos.raw(file)).hex();
                StringBuilder name = new StringBuilder();
                for (int i = 0; i < 12; i += 2) {
                    name.append((char) ('A' + Integer.parseInt(hash, i, i + 2, 16) % 26));
                }
                name.append('+')
                        .append(font.getNameAsString(COSName.BASE_FONT, "").replaceFirst("^[A-Z]{6}\\+", ""));
                font.setName(COSName.BASE_FONT, name.toString());
                descriptor.setName(COSName.FONT_NAME, name.toString());
            }
        }
    }
}
