package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Piece;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Namespaces;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles the stories of one package. Each note becomes part of the program at its reference, and shares its scope. */
final class StoryCompiler {
    private final OpcPackage source;
    private final MergeFields fields;
    private final String file;
    private final @Nullable Delimiters delimiters;
    private final Consumer<Problem> warnings;
    private final Function<String, Origin> origins;
    private final BiConsumer<String, Element> adaptation;
    private final Map<NoteKind, Map<String, Element>> notes = new EnumMap<>(NoteKind.class);

    /**
     * @param delimiters null where tags are text like any other
     * @param origins by part name
     * @param adaptation changes each story once it is tidy
     */
    StoryCompiler(
            OpcPackage source,
            String file,
            @Nullable Delimiters delimiters,
            Consumer<Problem> warnings,
            Function<String, Origin> origins,
            BiConsumer<String, Element> adaptation) {
        this.source = source;
        this.fields = new MergeFields(source);
        this.file = file;
        this.delimiters = delimiters;
        this.warnings = warnings;
        this.origins = origins;
        this.adaptation = adaptation;
    }

    /** The pieces of a body, header or footer, and the box of XML that they go in. */
    record Compiled(Container.Box root, List<Piece> pieces) {}

    Compiled compile(String part) {
        Element xml = source.xml(part);
        Element story = xml.is("w:document") ? xml.child("w:body") : xml;
        if (story == null) {
            throw new ProblemException(Code.TEMPLATE_UNUSABLE, file + " is damaged: it has no body");
        }
        xml.set("xmlns:r", Namespaces.uri("r")).attributes().remove("w:conformance");
        tidy(part, story);
        String name = story.is("w:body") ? "body" : part.replaceAll(".*/|\\.xml$", "");
        PieceList pieces = new PieceList();
        List<Markup> around = new MarkupCompiler(
                        origins.apply(part), null, new Places(file, name, new Element("")), pieces)
                .around(xml, List.of(story));
        Container.Box root = new Container.Box(null, around.get(0), around.get(1));
        flatten(part, name, story, root, pieces);
        return new Compiled(root, pieces.pieces());
    }

    /** Whether a story compiled so far takes several records. */
    boolean fillsSheets() {
        return fields.fillsSheets();
    }

    private Element tidy(String part, Element story) {
        Tidying.tidy(story);
        adaptation.accept(part, story);
        return story;
    }

    private void flatten(String part, String name, Element story, Container.Box root, PieceList pieces) {
        Places places = new Places(file, name, story);
        if (delimiters != null) {
            fields.compile(story, places);
            new Preparation(delimiters, warnings).prepare(story, places);
        }
        MarkupCompiler markup = new MarkupCompiler(origins.apply(part), delimiters, places, pieces);
        boolean mayHoldNotes = story.is("w:body");
        new Flattener(story, pieces, markup, (run, reference, parent) -> {
                    if (mayHoldNotes) {
                        note(run, reference, parent, pieces);
                    }
                })
                .content(story, root);
    }

    private void note(Element run, Element reference, Container parent, PieceList pieces) {
        NoteKind kind = NoteKind.of(reference);
        Map<String, Element> known = notes.computeIfAbsent(kind, this::notesOf);
        Element note = known.get(reference.attribute("w:id", ""));
        if (note == null) {
            return;
        }
        String name = kind.word() + " " + (new ArrayList<>(known.values()).indexOf(note) + 1);
        Element numbered = run.copy();
        numbered.descendants(reference.name()).forEach(copy -> copy.set("w:id", ""));
        String xml = numbered.toString();
        int idAt = xml.indexOf("w:id=\"\"") + "w:id=\"".length();
        Markup.Hole id = story -> Integer.toString(story.document.notes.lastId(kind));
        Markup mark = new Markup.Builder()
                .append(xml.substring(0, idAt))
                .append(id)
                .append(xml.substring(idAt))
                .take();
        Markup start = new Markup.Builder()
                .append("<w:" + kind.word() + " w:id=\"")
                .append(id)
                .append("\">")
                .take();
        Container.Box root = new Container.Box(null, start, Markup.of("</w:" + kind.word() + ">"));
        pieces.step(document -> document.beginNote(kind, parent, mark, root));
        String part = source.related(source.main(), kind.word() + "s").get(0);
        flatten(part, name, tidy(part, note.copy()), root, pieces);
        pieces.step(Document::endNote);
    }

    private Map<String, Element> notesOf(NoteKind kind) {
        Map<String, Element> byId = new LinkedHashMap<>();
        for (String part : source.related(source.main(), kind.word() + "s")) {
            source.xml(part).elements().stream()
                    .filter(NoteKind::isOrdinary)
                    .forEach(note -> byId.putIfAbsent(note.attribute("w:id", ""), note));
        }
        return byId;
    }
}
