package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Packed;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.opc.Relationships;
import dev.pressrun.engine.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A part of a subdocument: what its markup refers to must come along, under new names and ids. */
final class ImportedOrigin implements Origin {
    private final OpcPackage source;
    private final String folder;
    private final ImportedLists lists;
    private final Map<String, Relationship> links = new HashMap<>();
    private final Map<String, Resource> resources = new HashMap<>();

    /** The folder is where the host keeps this subdocument's charts, embedded files and the like. */
    ImportedOrigin(OpcPackage source, String part, String folder, ImportedLists lists) {
        this.source = source;
        this.folder = folder;
        this.lists = lists;
        source.relationships(part).forEach(link -> links.put(link.id(), link));
    }

    @Override
    public @Nullable String address(String relationshipId) {
        Relationship link = links.get(relationshipId);
        return link != null && link.kind().equals("hyperlink") ? link.target() : null;
    }

    @Override
    public Markup.@Nullable Hole rewrite(Element element, String attribute, String value) {
        if (element.is("w:numId") && attribute.equals("w:val")) {
            return lists.idOf(value);
        }
        if (!attribute.startsWith("r:") && !attribute.equals("o:relid")) {
            return null;
        }
        Relationship link = links.get(value);
        if (link == null || !(link.external() || source.has(link.target()))) {
            return story -> "";
        }
        Resource resource = resources.computeIfAbsent(value, id -> resource(link));
        return story -> story.link(resource);
    }

    private Resource resource(Relationship link) {
        if (link.external()) {
            return new Resource(link.type(), link.target(), true, List.of());
        }
        if (link.kind().equals("image")) {
            String extension = link.target().replaceFirst(".*\\.", "").replaceAll("\\W", "");
            return Resource.media(source.bytes(link.target()), extension, typeOf(link.target()));
        }
        List<Resource.Entry> entries = new ArrayList<>();
        for (String part : source.reachableFrom(link.target())) {
            String name = folder + part;
            entries.add(new Resource.Entry(name, typeOf(part), Packed.of(name, source.bytes(part))));
            List<Relationship> onward = source.relationships(part).stream()
                    .map(next -> next.external() ? next : next.to(folder + next.target()))
                    .toList();
            if (!onward.isEmpty()) {
                String entry = Relationships.entryOf(name);
                entries.add(new Resource.Entry(entry, null, Packed.of(entry, Relationships.write(name, onward))));
            }
        }
        return new Resource(link.type(), folder + link.target(), false, entries);
    }

    private String typeOf(String part) {
        return Objects.requireNonNullElse(source.types().of(part), "application/octet-stream");
    }
}
