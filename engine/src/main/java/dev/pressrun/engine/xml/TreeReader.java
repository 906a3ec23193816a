package dev.pressrun.engine.xml;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Builds a tree from the JDK's stream of events. */
final class TreeReader {
    private static final int MAX_DEPTH = 256;
    private static final int MAX_ELEMENTS = 1_000_000;
    private static final Set<String> PREFIX_LISTS = Set.of("mc:Ignorable", "mc:MustUnderstand", "Requires");
    private static final Set<String> URI_VALUES = Set.of("uri", "Type");

    private final String name;
    private final Map<String, String> names = new HashMap<>();

    TreeReader(String name) {
        this.name = name;
    }

    Element read(byte[] content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            return read(factory.createXMLStreamReader(new ByteArrayInputStream(content)));
        } catch (XMLStreamException malformed) {
            String cause = String.valueOf(malformed.getMessage()).replaceAll("\\s+", " ");
            throw new ProblemException(Code.TEMPLATE_UNUSABLE, name + " is damaged: " + cause);
        }
    }

    private Element read(XMLStreamReader reader) throws XMLStreamException {
        Element document = new Element("");
        Element open = document;
        int depth = 0;
        int count = 0;
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    requireWithinLimits(++depth, ++count);
                    Element element = element(reader);
                    open.add(element);
                    open = element;
                }
                case XMLStreamConstants.END_ELEMENT -> {
                    dropIndentation(open);
                    open = open.container();
                    depth--;
                }
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                    open.add(new Text(reader.getText()));
                case XMLStreamConstants.DTD ->
                    throw new ProblemException(
                            Code.TEMPLATE_UNUSABLE, name + " has a document type declaration, which Word forbids");
                default -> {}
            }
        }
        Element root = document.elements().get(0);
        root.remove();
        return root;
    }

    private void requireWithinLimits(int depth, int count) {
        if (depth > MAX_DEPTH) {
            throw new ProblemException(Code.LIMIT_EXCEEDED, name + " nests deeper than the limit of " + MAX_DEPTH);
        }
        if (count > MAX_ELEMENTS) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED, name + " has more XML elements than the limit of " + MAX_ELEMENTS);
        }
    }

    private static void dropIndentation(Element element) {
        if (element.nodes.size() > 1) {
            element.nodes.removeIf(
                    node -> node instanceof Text text && text.value().isBlank());
        }
    }

    private Element element(XMLStreamReader reader) {
        Element element = new Element(qualified(reader.getNamespaceURI(), reader.getPrefix(), reader.getLocalName()));
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            String uri = Objects.requireNonNullElse(reader.getNamespaceURI(i), "");
            String prefix = Namespaces.prefix(uri, Objects.requireNonNullElse(reader.getNamespacePrefix(i), ""));
            element.set(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, Namespaces.transitional(uri));
        }
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String attribute = qualified(
                    reader.getAttributeNamespace(i), reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
            String value = reader.getAttributeValue(i);
            if (PREFIX_LISTS.contains(attribute)) {
                value = renamed(value, reader);
            } else if (URI_VALUES.contains(attribute)) {
                value = Namespaces.transitional(value);
            }
            element.set(attribute, value);
        }
        return element;
    }

    private static String renamed(String prefixes, XMLStreamReader reader) {
        return Pattern.compile("\\s+")
                .splitAsStream(prefixes.strip())
                .map(prefix ->
                        Namespaces.prefix(Objects.requireNonNullElse(reader.getNamespaceURI(prefix), ""), prefix))
                .collect(Collectors.joining(" "));
    }

    private String qualified(@Nullable String uri, @Nullable String declared, String local) {
        String prefix = uri == null ? "" : Namespaces.prefix(uri, declared == null ? "" : declared);
        return names.computeIfAbsent(prefix.isEmpty() ? local : prefix + ":" + local, Function.identity());
    }
}
