package dev.pressrun.engine.opc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Xml;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A package opened for change. Parts are named without the leading slash. Not for use by several threads. */
public final class OpcPackage {
    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final Map<String, List<Relationship>> links = new LinkedHashMap<>();
    private final ContentTypes types;

    /** An empty package. */
    public OpcPackage() {
        types = new ContentTypes();
    }

    private OpcPackage(Map<String, byte[]> entries) {
        byte[] listed = entries.get(ContentTypes.ENTRY);
        if (listed == null) {
            throw new ProblemException(
                    Code.TEMPLATE_UNUSABLE, "the zip is not a Word file: it lacks " + ContentTypes.ENTRY);
        }
        types = ContentTypes.read(Xml.parse(listed, ContentTypes.ENTRY));
        parts.putAll(entries);
        parts.keySet().removeIf(name -> name.equals(ContentTypes.ENTRY) || name.endsWith(".rels"));
        Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        parts.keySet().forEach(name -> anyCase.put(name, name));
        UnaryOperator<String> stored = name -> anyCase.getOrDefault(name, anyCase.getOrDefault(decoded(name), name));
        for (String source :
                Stream.concat(Stream.of(""), parts.keySet().stream()).toList()) {
            String entry = Relationships.entryOf(source);
            byte[] xml = entries.get(entry);
            types.remove(entry);
            if (xml != null) {
                links.put(source, Relationships.read(source, Xml.parse(xml, entry), stored));
            }
        }
    }

    /** Opens a zip, within the limits of {@link Zip}. */
    public static OpcPackage read(byte[] zip) {
        return new OpcPackage(Zip.read(zip));
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return name;
        }
    }

    /** A snapshot of the names of all parts. */
    public List<String> names() {
        return List.copyOf(parts.keySet());
    }

    public boolean has(String part) {
        return parts.containsKey(part);
    }

    public byte[] bytes(String part) {
        byte[] content = parts.get(part);
        if (content == null) {
            throw new ProblemException(Code.TEMPLATE_UNUSABLE, "the file is damaged: it lacks its part " + part);
        }
        return content;
    }

    /** A new tree of a part; {@link #put(String, Element)} stores the changes. */
    public Element xml(String part) {
        return Xml.parse(bytes(part), part);
    }

    public void put(String part, byte[] content) {
        parts.put(part, content);
    }

    public void put(String part, Element root) {
        put(part, Xml.toBytes(root));
    }

    public ContentTypes types() {
        return types;
    }

    /** The relationships of a part, or of the package for ""; changes write through. */
    public List<Relationship> relationships(String source) {
        return links.computeIfAbsent(source, none -> new ArrayList<>());
    }

    /** The parts that are there and to which the source has a relationship of that kind. */
    public List<String> related(String source, String kind) {
        return relationships(source).stream()
                .filter(link -> !link.external() && link.kind().equals(kind) && has(link.target()))
                .map(Relationship::target)
                .distinct()
                .toList();
    }

    /** The main document part, whatever its name. */
    public String main() {
        List<String> main = related("", "officeDocument");
        if (main.isEmpty()) {
            throw new ProblemException(Code.TEMPLATE_UNUSABLE, "the file is damaged: it has no main document");
        }
        return main.get(0);
    }

    /** Drops the parts to which no chain of relationships leads. */
    public void prune() {
        Set<String> reached = reachableFrom("");
        names().stream().filter(part -> !reached.contains(part)).forEach(types::remove);
        parts.keySet().retainAll(reached);
        links.keySet().retainAll(reached);
    }

    /** The source, and every part to which a chain of relationships leads from it. */
    public Set<String> reachableFrom(String source) {
        Set<String> reached = new LinkedHashSet<>(List.of(source));
        Deque<String> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            for (Relationship link : relationships(waiting.remove())) {
                if (!link.external() && has(link.target()) && reached.add(link.target())) {
                    waiting.add(link.target());
                }
            }
        }
        return reached;
    }

    /** Every entry of the zip by name, content types first. */
    public Map<String, byte[]> entries() {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        entries.put(ContentTypes.ENTRY, types.toBytes());
        addRelationships("", entries);
        parts.forEach((part, content) -> {
            entries.put(part, content);
            addRelationships(part, entries);
        });
        return entries;
    }

    private void addRelationships(String source, Map<String, byte[]> entries) {
        List<Relationship> own = links.getOrDefault(source, List.of());
        if (!own.isEmpty()) {
            entries.put(Relationships.entryOf(source), Relationships.write(source, own));
        }
    }

    public byte[] toBytes() {
        List<Packed> packed = new ArrayList<>();
        entries().forEach((name, content) -> packed.add(Packed.quickly(name, content)));
        return ZipAssembly.of(packed);
    }
}
