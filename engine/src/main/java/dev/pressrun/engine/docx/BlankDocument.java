package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Namespaces;
import dev.pressrun.engine.xml.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a plain Word file, for templates that bring none of their own. */
public final class BlankDocument {
    private static final String MAIN = "word/document.xml";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.wordprocessingml.";

    private final OpcPackage parts = new OpcPackage();
    private final List<Element> blocks = new ArrayList<>();
    private @Nullable Element lastSection;

    /** The size is in points. */
    public BlankDocument(String font, double size) {
        parts.types().set(MAIN, TYPES + "document.main+xml");
        parts.relationships("").add(new Relationship("rId1", Relationship.OFFICE + "officeDocument", MAIN, false));
        String fonts = Stream.of("ascii", "hAnsi", "cs")
                .map(script -> " w:" + script + "=\"" + Xml.escape(font) + "\"")
                .collect(Collectors.joining());
        add(
                "styles",
                Xml.of("<w:styles><w:docDefaults><w:rPrDefault><w:rPr><w:rFonts" + fonts + "/><w:sz w:val=\""
                        + Math.round(2 * size) + "\"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr>"
                        + "<w:spacing w:after=\"140\" w:line=\"264\" w:lineRule=\"auto\"/></w:pPr></w:pPrDefault></w:docDefaults>"
                        + "<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\"><w:name w:val=\"Normal\"/><w:qFormat/>"
                        + "</w:style></w:styles>"));
        add(
                "settings",
                Xml.of(
                        "<w:settings><w:compat><w:compatSetting w:name=\"compatibilityMode\""
                                + " w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat></w:settings>"));
    }

    /** One empty A4 page in Calibri. */
    public static byte[] plain() {
        return new BlankDocument("Calibri", 11)
                .section("", "", "", 11_906, 16_838)
                .toBytes();
    }

    /** Adds a section with a paragraph of text each for its body, header and footer. Sizes are in twentieths of a point. */
    public BlankDocument section(String body, String header, String footer, int width, int height) {
        if (lastSection != null) {
            blocks.get(blocks.size() - 1).insert(0, new Element("w:pPr").add(lastSection));
        }
        blocks.add(paragraph(body));
        Element section = new Element("w:sectPr");
        if (!header.isEmpty()) {
            section.add(reference("header", new Element("w:hdr").add(paragraph(header))));
        }
        if (!footer.isEmpty()) {
            section.add(reference("footer", new Element("w:ftr").add(paragraph(footer))));
        }
        section.add(Xml.of("<w:pgSz w:w=\"" + width + "\" w:h=\"" + height + "\""
                + (width > height ? " w:orient=\"landscape\"/>" : "/>")));
        lastSection = section.add(Xml.of("<w:pgMar w:top=\"1440\" w:right=\"1440\" w:bottom=\"1440\" w:left=\"1440\""
                + " w:header=\"708\" w:footer=\"708\" w:gutter=\"0\"/>"));
        return this;
    }

    /** Sets core properties by their Dublin Core names, such as {@code title}. */
    public BlankDocument properties(Map<String, String> values) {
        Element root = new Element("cp:coreProperties")
                .set("xmlns:cp", Namespaces.uri("cp"))
                .set("xmlns:dc", Namespaces.uri("dc"));
        values.forEach((name, value) -> root.add(new Element("dc:" + name).setText(value)));
        parts.put("docProps/core.xml", root);
        parts.types().set("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml");
        String type = "http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties";
        parts.relationships("").add(new Relationship("rId2", type, "docProps/core.xml", false));
        return this;
    }

    public byte[] toBytes() {
        Element body = new Element("w:body");
        blocks.forEach(body::add);
        parts.put(MAIN, declared(new Element("w:document").add(body.add(Objects.requireNonNull(lastSection)))));
        return parts.toBytes();
    }

    private Element reference(String kind, Element root) {
        return new Element("w:" + kind + "Reference").set("w:type", "default").set("r:id", add(kind, root));
    }

    private String add(String kind, Element root) {
        List<Relationship> links = parts.relationships(MAIN);
        String name = "word/" + kind
                + (kind.endsWith("s") ? "" : parts.related(MAIN, kind).size() + 1) + ".xml";
        parts.put(name, declared(root));
        parts.types().set(name, TYPES + kind + "+xml");
        links.add(new Relationship("rId" + (links.size() + 1), Relationship.OFFICE + kind, name, false));
        return "rId" + links.size();
    }

    private static Element declared(Element root) {
        return root.set("xmlns:w", Namespaces.uri("w")).set("xmlns:r", Namespaces.uri("r"));
    }

    private static Element paragraph(String text) {
        return new Element("w:p").add(Runs.like(new Element("w:r"), text));
    }
}
