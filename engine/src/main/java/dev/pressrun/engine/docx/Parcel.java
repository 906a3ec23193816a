package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.ContentTypes;
import dev.pressrun.engine.opc.Packed;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.opc.Relationships;
import dev.pressrun.engine.opc.ZipAssembly;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The package of one document: the template's, and what the render has changed in it. */
final class Parcel {
    /** One of the template's relationships. */
    record LinkId(String part, String id) {}

    private final Skeleton skeleton;
    private final Map<String, Packed> entries;
    private final Map<String, Map<String, Relationship>> links = new LinkedHashMap<>();
    private final Map<List<String>, String> linkIds = new HashMap<>();
    private final Set<LinkId> kept = new HashSet<>();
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
        release(former);
    }

    /** Notes that the document shows what one of the template's links leads to. */
    void keep(LinkId own) {
        kept.add(own);
    }

    /** A picture in text that was left out, such as another signer's signature, must not travel with the document. */
    private void dropUnshown() {
        for (LinkId own : skeleton.contentLinks) {
            Relationship link = kept.contains(own) ? null : linksOf(own.part()).remove(own.id());
            if (link != null) {
                release(link);
            }
        }
    }

    /** Removes the target of a link that is gone, with all that only it leads to, unless another link needs it. */
    private void release(Relationship gone) {
        String part = gone.target();
        if (gone.external() || !entries.containsKey(part) || isLinked(part)) {
            return;
        }
        entries.remove(part);
        entries.remove(Relationships.entryOf(part));
        if (types != null || skeleton.types.names(part)) {
            types().remove(part);
        }
        List<Relationship> onward = List.copyOf(current(part));
        links.remove(part);
        onward.forEach(this::release);
    }

    private boolean isLinked(String part) {
        for (String source : entries.keySet()) {
            for (Relationship link : current(source)) {
                if (!link.external() && link.target().equals(part)) {
                    return true;
                }
            }
        }
        return false;
    }

    private Collection<Relationship> current(String part) {
        Map<String, Relationship> own = links.get(part);
        return own != null ? own.values() : skeleton.links.getOrDefault(part, List.of());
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
        dropUnshown();
        links.forEach((part, own) -> put(Relationships.entryOf(part), Relationships.write(part, own.values())));
        if (types != null) {
            put(ContentTypes.ENTRY, types.toBytes());
        }
        return ZipAssembly.of(entries.values());
    }
}
