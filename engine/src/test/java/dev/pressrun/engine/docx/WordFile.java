package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Namespaces;
import dev.pressrun.engine.xml.Xml;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Builds small Word files for tests. */
public final class WordFile {
    public static final String SECTION = "<w:sectPr><w:pgSz w:w=\"11906\" w:h=\"16838\"/>"
            + "<w:pgMar w:top=\"1440\" w:right=\"1440\" w:bottom=\"1440\" w:left=\"1440\"/></w:sectPr>";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final String NAMESPACES = Stream.of("w", "r", "wp", "a", "pic", "mc", "v", "w14")
            .map(prefix -> " xmlns:" + prefix + "=\"" + Namespaces.uri(prefix) + "\"")
            .collect(Collectors.joining());

    private final OpcPackage parts = new OpcPackage();
    private final String body;
    private final Map<String, byte[]> files = new HashMap<>();
    private String references = "";
    private DocxOptions options = DocxOptions.DEFAULT;
    private Missing missing = Missing.ERROR;

    private WordFile(String body) {
        this.body = body;
        parts.relationships("")
                .add(new Relationship("rId1", Relationship.OFFICE + "officeDocument", "word/main.xml", false));
        parts.types().set("word/main.xml", TYPES + "document.main+xml");
    }

    /** Each block is XML, or else the text of a paragraph. */
    public static WordFile of(String... blocks) {
        return new WordFile(blocks(blocks));
    }

    public static String blocks(String... blocks) {
        return Stream.of(blocks)
                .map(block -> block.startsWith("<w:") ? block : p(block))
                .collect(Collectors.joining());
    }

    /** Each part is XML, or else the text of a run. */
    public static String p(String... parts) {
        return Stream.of(parts)
                .map(part -> part.startsWith("<w:") ? part : run("", part))
                .collect(Collectors.joining("", "<w:p>", "</w:p>"));
    }

    public static String run(String properties, String text) {
        return "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
                + "<w:t xml:space=\"preserve\">" + Xml.escape(text) + "</w:t></w:r>";
    }

    public static String row(String... cells) {
        return Stream.of(cells)
                .map(cell -> "<w:tc><w:tcPr><w:tcW w:w=\"2000\" w:type=\"dxa\"/></w:tcPr>" + blocks(cell) + "</w:tc>")
                .collect(Collectors.joining("", "<w:tr>", "</w:tr>"));
    }

    public static String table(int columns, String... rows) {
        return "<w:tbl><w:tblPr/><w:tblGrid>" + "<w:gridCol w:w=\"2000\"/>".repeat(columns) + "</w:tblGrid>"
                + String.join("", rows) + "</w:tbl>";
    }

    public static String fieldMark(String type) {
        return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
    }

    public static String instruction(String text) {
        return "<w:r><w:instrText xml:space=\"preserve\">" + Xml.escape(text) + "</w:instrText></w:r>";
    }

    public static String field(String instruction, String result) {
        return fieldMark("begin")
                + instruction(instruction)
                + fieldMark("separate")
                + run("", result)
                + fieldMark("end");
    }

    public static String bookmarkStart(int id, String name) {
        return "<w:bookmarkStart w:id=\"" + id + "\" w:name=\"" + name + "\"/>";
    }

    public static String bookmarkEnd(int id) {
        return "<w:bookmarkEnd w:id=\"" + id + "\"/>";
    }

    public static String noteReference(int id) {
        return "<w:r><w:footnoteReference w:id=\"" + id + "\"/></w:r>";
    }

    /** With both of the copies that Word stores. */
    public static String textBox(String... blocks) {
        String content = "<w:txbxContent>" + blocks(blocks) + "</w:txbxContent>";
        return "<w:r><mc:AlternateContent><mc:Choice Requires=\"w14\"><w:drawing><wp:inline><wp:docPr id=\"1\" name=\"Box\"/>"
                + content + "</wp:inline></w:drawing></mc:Choice><mc:Fallback><w:pict><v:shape><v:textbox>" + content
                + "</v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>";
    }

    public static String picture(String relationshipId, String description) {
        return "<w:r><w:drawing><wp:inline><wp:extent cx=\"360000\" cy=\"360000\"/><wp:docPr id=\"1\" name=\"\" descr=\""
                + Xml.escape(description) + "\"/><a:graphic><a:graphicData uri=\"" + Namespaces.uri("pic")
                + "\"><pic:pic><pic:blipFill><a:blip r:embed=\"" + relationshipId
                + "\"/></pic:blipFill></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>";
    }

    /** Adds a part of the main document, such as {@code styles}, with that content in its root. */
    public WordFile with(String kind, String content) {
        String root = kind.equals("header") ? "hdr" : kind.equals("footer") ? "ftr" : kind;
        return withPart(kind, kind, "word/" + kind + ".xml", TYPES + kind + "+xml", document(root, content));
    }

    /** Adds the default {@code header} or {@code footer}. */
    public WordFile withMargin(String kind, String... blocks) {
        references += "<w:" + kind + "Reference w:type=\"default\" r:id=\"" + kind + "\"/>";
        return with(kind, blocks(blocks));
    }

    /** Adds footnotes with the ids 1, 2 and so on. */
    public WordFile withNotes(String... notes) {
        StringBuilder xml = new StringBuilder("<w:footnote w:type=\"separator\" w:id=\"0\"><w:p/></w:footnote>");
        for (int at = 0; at < notes.length; at++) {
            xml.append("<w:footnote w:id=\"" + (at + 1) + "\">" + blocks(notes[at]) + "</w:footnote>");
        }
        return with("footnotes", xml.toString());
    }

    public WordFile withPart(String id, String kind, String name, String contentType, byte[] content) {
        parts.put(name, content);
        parts.types().set(name, contentType);
        parts.relationships("word/main.xml").add(new Relationship(id, Relationship.OFFICE + kind, name, false));
        return this;
    }

    public WordFile withLink(String id, String address) {
        parts.relationships("word/main.xml")
                .add(new Relationship(id, Relationship.OFFICE + "hyperlink", address, true));
        return this;
    }

    public WordFile withProperties(String content) {
        String xml = "<cp:coreProperties xmlns:cp=\"" + Namespaces.uri("cp") + "\" xmlns:dc=\"" + Namespaces.uri("dc")
                + "\">" + content + "</cp:coreProperties>";
        parts.put("docProps/core.xml", xml.getBytes(UTF_8));
        parts.types().set("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml");
        String type = "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";
        parts.relationships("").add(new Relationship("rId2", type, "docProps/core.xml", false));
        return this;
    }

    /** Lays a file beside the template. */
    public WordFile beside(String path, byte[] content) {
        files.put(path, content);
        return this;
    }

    public WordFile using(DocxOptions other) {
        options = other;
        return this;
    }

    public WordFile using(Missing other) {
        missing = other;
        return this;
    }

    public byte[] bytes() {
        String section = SECTION.replace("<w:sectPr>", "<w:sectPr>" + references);
        parts.put("word/main.xml", document("document", "<w:body>" + body + section + "</w:body>"));
        return parts.toBytes();
    }

    private static byte[] document(String root, String content) {
        return ("<w:" + root + NAMESPACES + ">" + content + "</w:" + root + ">").getBytes(UTF_8);
    }

    public DocxTemplate compile() {
        return DocxTemplate.compile(
                bytes(), "letter.docx", files::get, options, DocxFunctions.addTo(Library.standard()));
    }

    /** Renders a record written as JSON with single quotes, and checks that the result is sound. */
    public Outline render(String json) {
        return render(JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .enable(DeserializationFeature.USE_LONG_FOR_INTS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .build()
                .readValue(json, new TypeReference<Map<String, Object>>() {}));
    }

    public Outline render(Map<String, ?> record) {
        ZonedDateTime now = ZonedDateTime.of(2027, 1, 4, 9, 0, 0, 0, ZoneOffset.UTC);
        return Outline.of(compile().render(new Render(record, new Environment(missing, Locale.US, now))));
    }
}
