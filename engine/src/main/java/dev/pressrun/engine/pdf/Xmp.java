package dev.pressrun.engine.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.xml.Xml;
import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Makes a PDF's XMP agree with its properties, as PDF/A demands. LibreOffice 7.4 escapes their text twice, and claims
 * level A for PDF/A-1 whether or not the document has earned it.
 */
final class Xmp {
    private static final String ITEM = ">\\s*<rdf:\\w+>\\s*<rdf:li[^>]*>)[^<]*";
    private static final Map<String, Pattern> VALUES = Map.of(
            "Title", Pattern.compile("(<dc:title" + ITEM),
            "Subject", Pattern.compile("(<dc:description" + ITEM),
            "Author", Pattern.compile("(<dc:creator" + ITEM),
            "Keywords", Pattern.compile("(<pdf:Keywords>)[^<]*"));

    private Xmp() {}

    static String agreeingWith(COSDictionary info, COSStream metadata) throws IOException {
        String xmp = new String(Cos.decoded(metadata), UTF_8).replace("conformance>A<", "conformance>B<");
        for (Map.Entry<String, Pattern> value : VALUES.entrySet()) {
            String text = Xml.escape(info.getString(value.getKey(), ""));
            xmp = value.getValue().matcher(xmp).replaceFirst("$1" + Matcher.quoteReplacement(text));
        }
        return xmp;
    }

    /** Mends a whole file in place. XMP is stored uncompressed and ends in padding, for just this purpose. */
    static void mend(PDDocument parsed, byte[] pdf) throws IOException {
        COSStream metadata = parsed.getDocumentCatalog().getCOSObject().getCOSStream(COSName.METADATA);
        if (metadata == null) {
            return;
        }
        String before = new String(Cos.decoded(metadata), ISO_8859_1);
        String after = new String(
                agreeingWith(parsed.getDocumentInformation().getCOSObject(), metadata)
                        .getBytes(UTF_8),
                ISO_8859_1);
        int trailer = after.lastIndexOf("<?xpacket");
        int at = new String(pdf, ISO_8859_1).lastIndexOf(before);
        if (at < 0 || trailer < 0) {
            return;
        }
        String content = after.substring(0, trailer).stripTrailing();
        int padding = before.length() - content.length() - (after.length() - trailer);
        if (padding >= 0) {
            byte[] packet = (content + " ".repeat(padding) + after.substring(trailer)).getBytes(ISO_8859_1);
            System.arraycopy(packet, 0, pdf, at, packet.length);
        }
    }
}
