package dev.pressrun.engine.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Reads and writes trees. */
public final class Xml {
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private Xml() {}

    /**
     * Parses without reading anything else: a document type declaration is refused.
     *
     * @param name what to call the content in an error
     * @throws ProblemException if it is not well-formed or nests too deeply
     */
    public static Element parse(byte[] content, String name) {
        return new TreeReader(name).read(content);
    }

    /** Parses markup of our own, in which the usual prefixes need no declaration. */
    public static Element of(String markup) {
        StringBuilder wrapped = new StringBuilder("<x");
        for (String prefix : List.of("w", "r", "wp", "a", "pic", "w14")) {
            wrapped.append(" xmlns:" + prefix + "=\"" + Namespaces.uri(prefix) + "\"");
        }
        wrapped.append('>').append(markup).append("</x>");
        Element element =
                parse(wrapped.toString().getBytes(UTF_8), "markup").elements().get(0);
        element.remove();
        return element;
    }

    /** A whole document in UTF-8. */
    public static byte[] toBytes(Element root) {
        StringBuilder xml = new StringBuilder(DECLARATION);
        write(root, xml);
        return xml.toString().getBytes(UTF_8);
    }

    /** Text fit for an element or a quoted attribute, less the characters that XML forbids. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length() + 8);
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\t', '\n', '\r' -> escaped.append("&#").append(c).append(';');
                default -> {
                    if (allows(c)) {
                        escaped.appendCodePoint(c);
                    }
                }
            }
        }
        return escaped.toString();
    }

    /** The production Char of XML 1.0, white space aside. */
    private static boolean allows(int c) {
        return (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c >= 0x10000;
    }

    static void write(Element element, StringBuilder xml) {
        xml.append('<').append(element.name());
        element.attributes().forEach((name, value) -> xml.append(' ')
                .append(name)
                .append("=\"")
                .append(escape(value))
                .append('"'));
        if (element.nodes.isEmpty()) {
            xml.append("/>");
            return;
        }
        xml.append('>');
        for (Node node : element.nodes) {
            if (node instanceof Element child) {
                write(child, xml);
            } else if (node instanceof Text text) {
                xml.append(escape(text.value()));
            }
        }
        xml.append("</").append(element.name()).append('>');
    }
}
