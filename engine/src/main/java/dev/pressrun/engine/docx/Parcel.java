package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.ContentTypes;
import dev.pressrun.engine.opc.Packed;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.opc.Relationships;
import dev.pressrun.engine.opc.ZipAssembly;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The package of one document: the template's, and what the render has changed in it. */
final class Parcel {
    private final Skeleton skeleton;
    private final Map<String, Packed> entries;
    private final Map<String, Map<String, Relationship>> links = new LinkedHashMap<>();
    private final Map<List<String>, String> linkIds = new HashMap<>();
    private @Nullable ContentTypes types;

    Parcel(Skeleton skeleton) {
        this.skeleton = skeleton;
        this.entries = new LinkedHashMap<>(skeleton.entries);
    }

    void put(String part, byte[] content) {
        entries.put(part, skeleton.pack(part, content));
    }

    void put(String part, Packed content) {
        entries.put(part, content);
    }

    /** The id by which a part refers to the resource, which joins the package. */
    String link(String part, Resource resource) {
        return linkIds.computeIfAbsent(List.of(part, resource.type(), resource.target()), key -> {
            attach(resource);
            Map<String, Relationship> own = linksOf(part);
            int number = own.size();
            String id;
            do {
                id = "rId" + ++number;
            } while (own.containsKey(id));
            own.put(id, new Relationship(id, resource.type(), resource.target(), resource.external()));
            return id;
        });
    }

    void addPart(String name, String kind, String contentType) {
        types().set(name, contentType);
        link(skeleton.main, new Resource(Relationship.OFFICE + kind, name, false, List.of()));
    }

    /** Points one of the template's relationships elsewhere; its former target goes when nothing else needs it. */
    void redirect(String part, String id, Resource resource) {
        attach(resource);
        Relationship former = Objects.requireNonNull(linksOf(part).get(id));
        linksOf(part).put(id, former.to(resource.target()));
        boolean needed = skeleton.links.keySet().stream()
                .flatMap(source -> links.containsKey(source)
                        ? linksOf(source).values().stream()
                        : skeleton.links.getOrDefault(source, List.of()).stream())
                .anyMatch(link -> link.target().equals(former.target()));
        if (!needed && !former.external() && skeleton.entries.containsKey(former.target())) {
            entries.remove(former.target());
            types().remove(former.target());
        }
    }

    private void attach(Resource resource) {
        for (Resource.Entry entry : resource.entries()) {
            entries.put(entry.name(), entry.content());
            if (entry.contentType() != null) {
                types().set(entry.name(), entry.contentType());
            }
        }
    }

    private Map<String, Relationship> linksOf(String part) {
        return links.computeIfAbsent(part, key -> {
            Map<String, Relationship> own = new LinkedHashMap<>();
            skeleton.links.getOrDefault(part, List.of()).forEach(link -> own.put(link.id(), link));
            return own;
        });
    }

    private ContentTypes types() {
        if (types == null) {
            types = skeleton.types.copy();
        }
        return types;
    }

    byte[] toBytes() {
        links.forEach((part, own) -> put(Relationships.entryOf(part), Relationships.write(part, own.values())));
        if (types != null) {
            put(ContentTypes.ENTRY, types.toBytes());
        }
        return ZipAssembly.of(entries.values());
    }
}
