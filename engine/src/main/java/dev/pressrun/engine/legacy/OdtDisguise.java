package dev.pressrun.engine.legacy;

import dev.pressrun.engine.opc.Zip;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Spells the database fields of an OpenDocument text as disguised Word fields, and cuts its links to other files. */
final class OdtDisguise {
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Set<String> ALWAYS = Set.of("", "true", "1");

    private final Map<String, byte[]> entries;
    private final StringBuilder text = new StringBuilder();

    private OdtDisguise(Map<String, byte[]> entries) {
        this.entries = entries;
    }

    static Disguised of(byte[] odt) {
        OdtDisguise disguise = new OdtDisguise(Zip.read(odt));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : disguise.entries.entrySet()) {
                String name = entry.getKey();
                zip.putNextEntry(new ZipEntry(name));
                zip.write(
                        name.matches("(?is)(.*/)?(content|styles)\\.xml")
                                ? disguise.rewrite(name, entry.getValue())
                                : entry.getValue());
            }
        } catch (IOException | SAXException e) {
            throw Disguised.refusal("the ODT file is damaged (" + e.getMessage() + ")");
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException(e);
        }
        return new Disguised(bytes.toByteArray(), Disguised.PRIVATE_MARKS, disguise.text.toString());
    }

    // White space between elements is text in OpenDocument, so this needs a DOM and not the engine's own tree.
    private byte[] rewrite(String name, byte[] xml)
            throws ParserConfigurationException, IOException, SAXException, TransformerException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        factory.setAttribute("jdk.xml.maxElementDepth", "256");
        DocumentBuilder parser = factory.newDocumentBuilder();
        parser.setErrorHandler(new DefaultHandler());
        Document document = parser.parse(new ByteArrayInputStream(xml));
        for (Element element : list(document.getElementsByTagName("*"))) {
            cutLink(element, name.substring(0, name.lastIndexOf('/') + 1));
            if (TEXT.equals(element.getNamespaceURI())) {
                translate(element);
            }
        }
        if (!name.contains("/")) {
            for (String kind : List.of("p", "h")) {
                list(document.getElementsByTagNameNS(TEXT, kind)).stream()
                        .filter(paragraph ->
                                paragraph.getElementsByTagNameNS(TEXT, "p").getLength() == 0)
                        .forEach(paragraph ->
                                text.append(paragraph.getTextContent()).append('\n'));
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new DOMSource(document), new StreamResult(out));
        return out.toByteArray();
    }

    private void cutLink(Element element, String folder) {
        if (!element.hasAttributeNS(XLINK, "href") || element.getLocalName().equals("a")) {
            return;
        }
        String target = folder + element.getAttributeNS(XLINK, "href").replaceAll("^\\./|/$", "");
        boolean inside = !target.contains(":")
                && !target.contains("..")
                && entries.keySet().stream().anyMatch(entry -> entry.equals(target) || entry.startsWith(target + "/"));
        if (!inside) {
            element.removeAttributeNS(XLINK, "href");
        }
    }

    private static void translate(Element element) {
        String condition = element.getAttributeNS(TEXT, "condition").replaceFirst("^ooow:", "");
        String column = element.getAttributeNS(TEXT, "column-name");
        switch (element.getLocalName()) {
            case "database-display" -> {
                if (element.hasAttributeNS(STYLE, "data-style-name")) {
                    throw unconvertible("the field \"" + column + "\" has a number format", "a tag with a filter");
                }
                replace(element, "MERGEFIELD \"" + column.replace("\"", "\\\"") + "\"");
            }
            case "database-row-number" -> replace(element, "MERGEREC");
            case "database-next" -> {
                if (ALWAYS.stream().noneMatch(condition::equalsIgnoreCase)) {
                    throw unconvertible("a next-record field has the condition " + condition, "Word's NEXTIF");
                }
                replace(element, "NEXT");
            }
            case "conditional-text", "hidden-text", "hidden-paragraph", "database-row-select" ->
                throw unconvertible(
                        "there is a " + element.getLocalName() + " field with the condition \"" + condition + "\"",
                        "{% if %}");
            case "section" -> {
                if (element.getAttributeNS(TEXT, "display").equals("condition")) {
                    throw unconvertible("a section is hidden on the condition \"" + condition + "\"", "{%p if %}");
                }
            }
            default -> {}
        }
    }

    private static void replace(Element field, String instruction) {
        String marks = Disguised.PRIVATE_MARKS;
        String spelt =
                marks.charAt(0) + " " + instruction + " " + marks.charAt(1) + field.getTextContent() + marks.charAt(2);
        field.getParentNode().replaceChild(field.getOwnerDocument().createTextNode(spelt), field);
    }

    private static ProblemException unconvertible(String what, String instead) {
        return new ProblemException(
                Code.TEMPLATE_UNUSABLE, what + ", which a .docx cannot hold; use " + instead + " in its place");
    }

    private static List<Element> list(NodeList elements) {
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> (Element) elements.item(i))
                .toList();
    }
}
