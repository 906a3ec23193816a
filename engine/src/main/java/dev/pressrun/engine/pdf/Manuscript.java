package dev.pressrun.engine.pdf;

import dev.pressrun.engine.office.PdfExport;
import dev.pressrun.engine.opc.OpcPackage;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A rendered document on its way to PDF. It may be too large for a tree, so this class looks only at bytes. */
final class Manuscript {
    private static final int LONG_BODY = 1 << 20;
    private static final int LARGE_PICTURE = 200_000;
    private static final Pattern CONTENTS = Pattern.compile("TOC(?<=[>\"] {0,4}TOC)( *\\\\| *</w:instrText|\\s*\")");
    private static final Pattern FONT = Pattern.compile("w:(?:ascii|eastAsia|cs)=\"([^\"]*)\"");

    private final OpcPackage document;
    private final byte[] bytes;
    private final String body;
    private final boolean hasContents;

    Manuscript(byte[] docx) {
        document = OpcPackage.read(docx);
        bytes = cutExternalLinks(document) ? document.toBytes() : docx;
        byte[] main = document.bytes(document.main());
        body = new String(main, 0, Math.min(main.length, LONG_BODY), StandardCharsets.UTF_8);
        hasContents = body.contains("TOC") && CONTENTS.matcher(body).find();
    }

    /** The document, with no link left that LibreOffice might follow. */
    byte[] bytes() {
        return bytes;
    }

    OpcPackage document() {
        return document;
    }

    boolean isLong() {
        return document.bytes(document.main()).length > LONG_BODY;
    }

    PdfExport export(PdfOptions options, boolean batch) {
        return new PdfExport(options.pdfaPart(), options.tagged(), hasContents, hasLargePicture(), batch);
    }

    /** Equal for documents that are set in the same fonts, and cheap to tell. */
    Set<String> fontNames() {
        Set<String> names = new TreeSet<>();
        FONT.matcher(body).results().forEach(font -> names.add(font.group(1)));
        document.related(document.main(), "styles").forEach(part -> names.add("" + document.bytes(part).length));
        return names;
    }

    /** @throws Unbatchable unless it is known to come out of a batch as it would alone */
    Survey survey(PdfOptions options, boolean isTemplate) {
        Unbatchable.when(options.tagged(), "tagged PDF has one structure tree for a whole file");
        Unbatchable.when(hasContents, "it has a table of contents");
        Unbatchable.when(isLong(), "it is so long that a batch would gain nothing");
        return new Survey(this, isTemplate);
    }

    boolean hasLargePicture() {
        return document.names().stream()
                .anyMatch(part -> document.bytes(part).length > LARGE_PICTURE
                        && String.valueOf(document.types().of(part)).startsWith("image/"));
    }

    /** LibreOffice's profile forbids following these too; a link that is not there does not depend on that. */
    private static boolean cutExternalLinks(OpcPackage document) {
        boolean cut = false;
        List<String> sources = new ArrayList<>(document.names());
        sources.add("");
        for (String source : sources) {
            cut |= document.relationships(source)
                    .removeIf(link -> link.external() && !link.kind().equals("hyperlink"));
        }
        return cut;
    }
}
