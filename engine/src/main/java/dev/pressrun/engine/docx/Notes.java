package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The footnotes and endnotes of one document: one for each reference that the render reached. */
final class Notes {
    private final Document document;
    private final Map<NoteKind, Story> stories = new EnumMap<>(NoteKind.class);
    private final Map<NoteKind, Integer> lastIds = new EnumMap<>(NoteKind.class);

    Notes(Document document) {
        this.document = document;
    }

    /** Leaves only the separators in the package, since the notes themselves are in the body's program. */
    static GrowingPart prepare(OpcPackage source, NoteKind kind) {
        GrowingPart part = GrowingPart.later(source, kind.word() + "s").get();
        part.root().elements().stream().filter(NoteKind::isOrdinary).forEach(Node::remove);
        if (part.exists()) {
            source.put(part.name(), part.root());
        } else {
            part.root().add(separator(kind, "separator", -1)).add(separator(kind, "continuationSeparator", 0));
        }
        return part;
    }

    private static Element separator(NoteKind kind, String type, int id) {
        return new Element("w:" + kind.word())
                .set("w:type", type)
                .set("w:id", Integer.toString(id))
                .add(new Element("w:p").add(new Element("w:r").add(new Element("w:" + type))));
    }

    /** Numbers a new note, and gives the story to write it in. */
    Story next(NoteKind kind) {
        Story story = stories.computeIfAbsent(kind, this::start);
        lastIds.merge(kind, 1, Integer::sum);
        return story;
    }

    int lastId(NoteKind kind) {
        return lastIds.getOrDefault(kind, 0);
    }

    private Story start(NoteKind kind) {
        GrowingPart part = partOf(kind);
        for (Element separator : part.root().elements()) {
            lastIds.merge(kind, Tables.number(separator.attribute("w:id", ""), 0), Math::max);
        }
        part.announce(document.parcel);
        Story story = new Story(document, part.name());
        story.raw().append(part.head(separator -> true));
        return story;
    }

    private GrowingPart partOf(NoteKind kind) {
        return Objects.requireNonNull(document.skeleton.notes.get(kind));
    }

    void store() {
        stories.forEach((kind, story) -> {
            story.raw().append(partOf(kind).tail());
            story.store();
        });
    }
}
