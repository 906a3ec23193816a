package dev.pressrun.engine.opc;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Xml;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Says of each part what it holds. */
public final class ContentTypes {
    public static final String ENTRY = "[Content_Types].xml";

    private final Map<String, String> byExtension = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> byPart = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    ContentTypes() {
        byExtension.put("rels", "application/vnd.openxmlformats-package.relationships+xml");
        byExtension.put("xml", "application/xml");
    }

    static ContentTypes read(Element root) {
        ContentTypes types = new ContentTypes();
        for (Element entry : root.elements()) {
            String type = entry.attribute("ContentType", "");
            String part = entry.attribute("PartName");
            if (part == null) {
                types.byExtension.put(entry.attribute("Extension", ""), type);
            } else {
                types.byPart.put(part.replaceFirst("^/", ""), type);
            }
        }
        return types;
    }

    public ContentTypes copy() {
        ContentTypes copy = new ContentTypes();
        copy.byExtension.putAll(byExtension);
        copy.byPart.putAll(byPart);
        return copy;
    }

    public @Nullable String of(String part) {
        String own = byPart.get(part);
        return own != null ? own : byExtension.get(part.substring(part.lastIndexOf('.') + 1));
    }

    /** Whether the part has an entry of its own, rather than the type of its extension. */
    public boolean names(String part) {
        return byPart.containsKey(part);
    }

    public void set(String part, String type) {
        byPart.put(part, type);
    }

    public void remove(String part) {
        byPart.remove(part);
    }

    /** Drops a type that is given by extension. */
    public void removeExtension(String extension) {
        byExtension.remove(extension);
    }

    public byte[] toBytes() {
        Element root =
                new Element("Types").set("xmlns", "http://schemas.openxmlformats.org/package/2006/content-types");
        byExtension.forEach((extension, type) ->
                root.add(new Element("Default").set("Extension", extension).set("ContentType", type)));
        byPart.forEach((part, type) ->
                root.add(new Element("Override").set("PartName", "/" + part).set("ContentType", type)));
        return Xml.toBytes(root);
    }
}
