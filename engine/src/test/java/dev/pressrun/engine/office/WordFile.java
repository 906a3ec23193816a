package dev.pressrun.engine.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Namespaces;
import dev.pressrun.engine.xml.Xml;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Builds a finished Word document from markup. */
public final class WordFile {
    public static final String PAGE_X_OF_Y = field("PAGE", "1") + run(" of ") + field("NUMPAGES", "99");
    public static final String A5 = "<w:pgSz w:w='8391' w:h='11906'/><w:pgMar w:top='1400' w:right='900'"
            + " w:bottom='1400' w:left='900' w:header='500' w:footer='500' w:gutter='0'/>";

    private static final String MAIN = "word/document.xml";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final String NAMESPACES = Stream.of("w", "r", "wp", "a", "pic", "v", "o", "mc", "cp", "dc")
                    .map(prefix -> " xmlns:" + prefix + "='" + Namespaces.uri(prefix) + "'")
                    .collect(Collectors.joining())
            + " xmlns:wps='http://schemas.microsoft.com/office/word/2010/wordprocessingShape'";
    private static final String STYLES = """
            <w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii='Calibri' w:hAnsi='Calibri'/><w:sz w:val='22'/>
            <w:lang w:val='en-GB'/></w:rPr></w:rPrDefault></w:docDefaults>
            <w:style w:type='paragraph' w:default='1' w:styleId='Normal'><w:name w:val='Normal'/></w:style>
            <w:style w:type='paragraph' w:styleId='H1'><w:name w:val='heading 1'/><w:pPr><w:keepNext/>
            <w:spacing w:before='300'/><w:outlineLvl w:val='0'/></w:pPr><w:rPr><w:b/></w:rPr></w:style>
            <w:style w:type='paragraph' w:styleId='H2'><w:name w:val='heading 2'/><w:pPr><w:outlineLvl w:val='1'/>
            </w:pPr><w:rPr><w:i/></w:rPr></w:style>""";

    private final OpcPackage document = new OpcPackage();

    public WordFile() {
        document.relationships("").add(new Relationship("main", Relationship.OFFICE + "officeDocument", MAIN, false));
        styles("");
        part("settings", "");
    }

    public static String run(String text) {
        return "<w:r><w:t xml:space='preserve'>" + Xml.escape(text) + "</w:t></w:r>";
    }

    public static String paragraph(String text) {
        return "<w:p>" + run(text) + "</w:p>";
    }

    public static String styled(String style, String text) {
        return "<w:p><w:pPr><w:pStyle w:val='" + style + "'/></w:pPr>" + run(text) + "</w:p>";
    }

    public static String field(String instruction, String result) {
        return "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText xml:space='preserve'> "
                + Xml.escape(instruction) + " </w:instrText></w:r><w:r><w:fldChar w:fldCharType='separate'/></w:r>"
                + run(result) + "<w:r><w:fldChar w:fldCharType='end'/></w:r>";
    }

    /** @param reference {@code r:embed} or {@code r:link} with an id */
    public static String drawing(String reference) {
        return "<w:r><w:drawing><wp:inline><wp:extent cx='400000' cy='400000'/><wp:docPr id='1' name='p'/><a:graphic>"
                + "<a:graphicData uri='" + Namespaces.uri("pic")
                + "'><pic:pic><pic:nvPicPr><pic:cNvPr id='0' name='p'/>"
                + "<pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip " + reference + "/><a:stretch><a:fillRect/>"
                + "</a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x='0' y='0'/><a:ext cx='400000' cy='400000'/>"
                + "</a:xfrm><a:prstGeom prst='rect'/></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline>"
                + "</w:drawing></w:r>";
    }

    /** A picture that can be told from others by its width. */
    public static byte[] png(int width) {
        BufferedImage image = new BufferedImage(width, 40, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < width; x++) {
            image.setRGB(x, x % 40, 0xff8800);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public WordFile styles(String more) {
        return part("styles", STYLES + more);
    }

    /** Sets a part whose root, content type and relationship are all called so. */
    public WordFile part(String kind, String content) {
        return put(kind, kind, "w:" + kind, content);
    }

    /** Adds a header or footer, and returns the reference to it. */
    public String margin(String kind, String type, String runs) {
        String id = kind + document.names().size();
        put(id, kind, kind.equals("header") ? "w:hdr" : "w:ftr", "<w:p>" + runs + "</w:p>");
        return "<w:" + kind + "Reference w:type='" + type + "' r:id='" + id + "'/>";
    }

    public String picture(int width) {
        String part = "word/media/" + document.names().size() + ".png";
        document.put(part, png(width));
        document.types().set(part, "image/png");
        return drawing("r:embed='" + relate("image", part, false) + "'");
    }

    public String headerWithPicture(int width) {
        String drawing = picture(width);
        Relationship picture =
                document.relationships(MAIN).remove(document.relationships(MAIN).size() - 1);
        document.relationships("word/header" + document.names().size() + ".xml").add(picture);
        return margin("header", "default", drawing);
    }

    public String link(String address, String text) {
        return "<w:hyperlink r:id='" + relate("hyperlink", address, true) + "'>" + run(text) + "</w:hyperlink>";
    }

    public String relate(String kind, String target, boolean external) {
        String id = "link" + document.relationships(MAIN).size();
        document.relationships(MAIN).add(new Relationship(id, Relationship.OFFICE + kind, target, external));
        return id;
    }

    public WordFile title(String title) {
        String type = "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";
        document.put("docProps/core.xml", xml("cp:coreProperties", "<dc:title>" + Xml.escape(title) + "</dc:title>"));
        document.types().set("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml");
        document.relationships("").add(new Relationship("core", type, "docProps/core.xml", false));
        return this;
    }

    public byte[] bytes(String body) {
        return bytes(body, "");
    }

    /** @param section what the last section has besides its paper */
    public byte[] bytes(String body, String section) {
        document.put(MAIN, xml("w:document", "<w:body>" + body + "<w:sectPr>" + section + A5 + "</w:sectPr></w:body>"));
        document.types().set(MAIN, TYPES + "document.main+xml");
        return document.toBytes();
    }

    private WordFile put(String id, String kind, String root, String content) {
        String part = "word/" + id + ".xml";
        if (!document.has(part)) {
            document.relationships(MAIN).add(new Relationship(id, Relationship.OFFICE + kind, part, false));
        }
        document.put(part, xml(root, content));
        document.types().set(part, TYPES + kind + "+xml");
        return this;
    }

    private static byte[] xml(String root, String content) {
        return Xml.toBytes(
                Xml.parse(("<" + root + NAMESPACES + ">" + content + "</" + root + ">").getBytes(UTF_8), root));
    }
}
