package dev.pressrun.engine.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An element. Names are written with their prefix, such as {@code w:p}: {@link Xml#parse} gives the namespaces of Office
 * Open XML their usual prefixes whatever the file called them. Namespace declarations are ordinary attributes.
 */
public final class Element extends Node {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>(4);
    final List<Node> nodes = new ArrayList<>(2);

    public Element(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public boolean is(String name) {
        return this.name.equals(name);
    }

    /** The attributes in order; changes write through. */
    public Map<String, String> attributes() {
        return attributes;
    }

    public @Nullable String attribute(String name) {
        return attributes.get(name);
    }

    public String attribute(String name, String fallback) {
        return attributes.getOrDefault(name, fallback);
    }

    public Element set(String name, String value) {
        attributes.put(name, value);
        return this;
    }

    /** A snapshot of the children, so the tree may change while it is walked. */
    public List<Node> children() {
        return List.copyOf(nodes);
    }

    /** A snapshot of the child elements. */
    public List<Element> elements() {
        List<Element> elements = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            if (node instanceof Element element) {
                elements.add(element);
            }
        }
        return elements;
    }

    public List<Element> elements(String name) {
        List<Element> elements = elements();
        elements.removeIf(element -> !element.is(name));
        return elements;
    }

    /** Follows the first child of each name in turn. */
    public @Nullable Element child(String... path) {
        Element at = this;
        for (int step = 0; at != null && step < path.length; step++) {
            at = at.first(path[step]);
        }
        return at;
    }

    private @Nullable Element first(String name) {
        for (Node node : nodes) {
            if (node instanceof Element element && element.is(name)) {
                return element;
            }
        }
        return null;
    }

    /** All nodes of a kind below this one, in document order. */
    public <T extends Node> List<T> descendants(Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(kind, found);
        return found;
    }

    public List<Element> descendants(String name) {
        List<Element> found = descendants(Element.class);
        found.removeIf(element -> !element.is(name));
        return found;
    }

    private <T extends Node> void collect(Class<T> kind, List<T> found) {
        for (Node node : nodes) {
            if (kind.isInstance(node)) {
                found.add(kind.cast(node));
            }
            if (node instanceof Element element) {
                element.collect(kind, found);
            }
        }
    }

    /** All character data below this element. */
    public String text() {
        StringBuilder text = new StringBuilder();
        descendants(Text.class).forEach(node -> text.append(node.value()));
        return text.toString();
    }

    /** Makes this text the only child. */
    public Element setText(String text) {
        nodes.forEach(node -> node.parent = null);
        nodes.clear();
        return add(new Text(text));
    }

    /** Moves the node to the end of this element, and returns this element. */
    public Element add(Node node) {
        node.remove();
        return insert(nodes.size(), node);
    }

    public Element insert(int index, Node node) {
        node.remove();
        nodes.add(index, node);
        node.parent = this;
        return this;
    }

    @Override
    public Element copy() {
        Element copy = new Element(name);
        copy.attributes.putAll(attributes);
        nodes.forEach(node -> copy.add(node.copy()));
        return copy;
    }

    /** The element as XML, without a declaration. */
    @Override
    public String toString() {
        StringBuilder xml = new StringBuilder();
        Xml.write(this, xml);
        return xml.toString();
    }
}
