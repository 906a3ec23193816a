package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Xml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The children of a properties element, which the schema wants in one order. Immutable. */
final class PropertyList {
    private final String name;
    private final List<String> order;
    private final Map<String, String> children;

    private PropertyList(String name, List<String> order, Map<String, String> children) {
        this.name = name;
        this.order = order;
        this.children = children;
    }

    /** The local names in the schema's order; children of other names follow them. */
    static PropertyList of(String name, List<String> order, @Nullable Element source) {
        Map<String, String> children = new LinkedHashMap<>();
        if (source != null) {
            source.elements().forEach(child -> children.put(child.name().replaceFirst("^w:", ""), child.toString()));
        }
        return new PropertyList(name, order, children);
    }

    @Nullable
    String get(String child) {
        return children.get(child);
    }

    /** With the child set to these attributes, which must be escaped. */
    PropertyList with(String child, String attributes) {
        return withXml(child, "<w:" + child + (attributes.isEmpty() ? "" : " " + attributes) + "/>");
    }

    PropertyList withValue(String child, Object value) {
        return with(child, "w:val=\"" + Xml.escape(value.toString()) + "\"");
    }

    /** With the child replaced, or left out for null. */
    PropertyList withXml(String child, @Nullable String xml) {
        Map<String, String> changed = new LinkedHashMap<>(children);
        changed.compute(child, (key, former) -> xml);
        return new PropertyList(name, order, changed);
    }

    String toXml() {
        if (children.isEmpty()) {
            return "";
        }
        StringBuilder xml = new StringBuilder("<" + name + ">");
        order.forEach(child -> xml.append(children.getOrDefault(child, "")));
        children.forEach((child, markup) -> xml.append(order.contains(child) ? "" : markup));
        return xml.append("</").append(name).append('>').toString();
    }
}
