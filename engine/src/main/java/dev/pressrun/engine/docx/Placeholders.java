package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Packed;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.rich.Spec;
import dev.pressrun.engine.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The pictures and embedded files of a template, by the names that a record may replace them by. */
final class Placeholders {
    /** The member of a record that maps such names to sources. */
    static final String MEMBER = "$replace";

    private static final Set<String> KINDS = Set.of("image", "package", "oleObject", "audio", "video", "media");

    private record Use(String part, Relationship link) {}

    private final Map<String, Set<Use>> byName = new TreeMap<>();
    private final Map<String, Set<Use>> byContent = new HashMap<>();
    private final Map<List<String>, String> firstNames = new HashMap<>();

    /** Enters the files that a part refers to. */
    void addFiles(OpcPackage source, String part) {
        for (Relationship link : source.relationships(part)) {
            if (!link.external() && KINDS.contains(link.kind()) && source.has(link.target())) {
                Use use = new Use(part, link);
                add(byName, link.target(), use);
                add(byName, link.target().replaceFirst(".*/", ""), use);
                add(byContent, fingerprint(source.bytes(link.target())), use);
            }
        }
    }

    /** Enters a story's pictures. Word stores equal pictures once, so those of different names get a link each. */
    void addPictures(OpcPackage source, String part, Element story) {
        for (Element picture : story.descendants("pic:pic")) {
            Element blip = picture.child("pic:blipFill", "a:blip");
            List<Relationship> links = source.relationships(part);
            Relationship link = links.stream()
                    .filter(candidate -> blip != null && candidate.id().equals(blip.attribute("r:embed")))
                    .findFirst()
                    .orElse(null);
            List<String> names = namesOf(picture);
            if (blip == null || link == null) {
                continue;
            }
            String first = firstNames.putIfAbsent(List.of(part, link.id()), names.toString());
            if (first != null && !first.equals(names.toString())) {
                link = new Relationship(link.id() + "n" + links.size(), link.type(), link.target(), link.external());
                links.add(link);
                blip.set("r:embed", link.id());
            }
            for (String name : names) {
                add(byName, name, new Use(part, link));
            }
        }
    }

    private static List<String> namesOf(Element picture) {
        Element drawing = picture.ancestor("w:drawing");
        List<Element> labels = new ArrayList<>(picture.descendants("pic:cNvPr"));
        if (drawing != null && drawing.descendants("pic:pic").size() == 1) {
            labels.addAll(drawing.descendants("wp:docPr"));
        }
        return labels.stream()
                .flatMap(label -> Stream.of("name", "title", "descr")
                        .map(name -> label.attribute(name, "").strip()))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static void add(Map<String, Set<Use>> index, String key, Use use) {
        index.computeIfAbsent(key, none -> new LinkedHashSet<>()).add(use);
    }

    private static String fingerprint(byte[] content) {
        CRC32 crc = new CRC32();
        crc.update(content);
        return content.length + ":" + crc.getValue();
    }

    /** An empty source keeps the placeholder. */
    void replace(Document document, String name, @Nullable Object value) {
        Set<Use> uses = usesOf(document.shelf, name);
        String source =
                value instanceof Map<?, ?> ? Spec.of(value, "the replacement").required("src") : Values.text(value);
        for (Use use : source.isBlank() ? Set.<Use>of() : uses) {
            Resource resource = use.link().kind().equals("image")
                    ? document.shelf.image(source).resource()
                    : embedded(document, use.link().target(), document.shelf.read(source));
            document.parcel.redirect(use.part(), use.link().id(), resource);
        }
    }

    /** Word renames what it embeds, so a name may also be that of a copy beside the template, as in docxtpl. */
    private @Nullable Set<Use> find(Shelf shelf, String name) {
        Set<Use> uses = byName.get(name);
        byte[] copy = uses == null ? shelf.find(name) : null;
        return copy == null ? uses : byContent.get(fingerprint(copy));
    }

    boolean has(Shelf shelf, String name) {
        return find(shelf, name) != null;
    }

    private Set<Use> usesOf(Shelf shelf, String name) {
        Set<Use> uses = find(shelf, name);
        if (uses == null) {
            String known = byName.keySet().stream()
                    .filter(key -> !key.contains("/"))
                    .limit(20)
                    .collect(Collectors.joining(", "));
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "the template has no picture or embedded file \"" + name + "\""
                            + (known.isEmpty() ? "" : "; it has " + known));
        }
        return uses;
    }

    private static Resource embedded(Document document, String former, byte[] content) {
        String name = former.replaceFirst("[^/]*?(\\.[^./]*)?$", Resource.digest(content) + "$1");
        String type = document.skeleton.types.of(former);
        return new Resource("", name, false, List.of(new Resource.Entry(name, type, Packed.quickly(name, content))));
    }
}
