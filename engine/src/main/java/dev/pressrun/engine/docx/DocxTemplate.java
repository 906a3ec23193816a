package dev.pressrun.engine.docx;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.CallSite;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A compiled Word template. Immutable, and safe for use by many threads. */
public final class DocxTemplate {
    private final List<CompiledPart> parts = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Shelf shelf;
    private final boolean fillsSheets;
    private long weight;
    private int textWidth;

    private DocxTemplate(OpcPackage source, String file, Assets assets, DocxOptions options, Library library) {
        PlainDocument.make(source);
        if (options.stripMetadata()) {
            Privacy.strip(source);
        }
        source.prune();
        Placeholders placeholders = new Placeholders();
        StoryCompiler compiler = new StoryCompiler(
                source,
                file,
                options.delimiters(),
                warnings::add,
                part -> new OwnOrigin(part, source.relationships(part)),
                (part, story) -> {
                    if (options.stripMetadata()) {
                        Privacy.removeCommentMarks(story);
                    }
                    textWidth = story.is("w:body") ? Skeleton.textWidth(story) : textWidth;
                    placeholders.addPictures(source, part, story);
                });
        compileStories(source, compiler, options.delimiters(), library);
        fillsSheets = compiler.fillsSheets();
        for (String part : PropertiesPart.partsOf(source)) {
            PropertiesPart.compile(source, part, file, options.delimiters(), library)
                    .ifPresent(parts::add);
        }
        for (String part : source.names()) {
            placeholders.addFiles(source, part);
        }
        shelf = new Shelf(new Skeleton(source, placeholders, textWidth), assets);
        weight += shelf.skeleton.weight();
    }

    /**
     * Compiles a zip that holds WordprocessingML.
     *
     * @param library should include {@link DocxFunctions}
     * @throws ProblemException if the file is damaged or a tag is malformed
     */
    public static DocxTemplate compile(
            byte[] docx, String fileName, Assets assets, DocxOptions options, Library library) {
        try {
            return new DocxTemplate(OpcPackage.read(docx), fileName, assets, options, library);
        } catch (ProblemException problem) {
            throw problem.at(new Place(fileName, "", ""));
        }
    }

    /** Reports the first problem of each story, rather than only of the first story. */
    private void compileStories(OpcPackage source, StoryCompiler compiler, Delimiters delimiters, Library library) {
        List<String> stories = new ArrayList<>(List.of(source.main()));
        stories.addAll(source.related(source.main(), "header"));
        stories.addAll(source.related(source.main(), "footer"));
        List<Problem> problems = new ArrayList<>();
        for (String part : stories) {
            try {
                StoryCompiler.Compiled story = compiler.compile(part);
                parts.add(new StoryPart(part, story.root(), Program.compile(story.pieces(), library)));
            } catch (ProblemException malformed) {
                problems.addAll(malformed.problems());
            }
            weight += 3L * source.bytes(part).length;
            source.put(part, new byte[0]);
        }
        stories.addAll(source.related(source.main(), "footnotes"));
        stories.addAll(source.related(source.main(), "endnotes"));
        stories.forEach(part -> source.relationships(part).removeIf(link -> OwnOrigin.hasTags(link, delimiters)));
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
    }

    /**
     * Fills the template. The same record gives the same bytes.
     *
     * @throws ProblemException if the record does not fit the template
     */
    public byte[] render(Render render) {
        Document document = fill(render, Map.of());
        replaceMedia(document, name -> true);
        return document.toBytes();
    }

    /**
     * Fills it as a document beside the record's main one, whose placeholders it need not have.
     *
     * @param variables win over the record's fields
     */
    public byte[] renderBeside(Render render, Map<String, ?> variables) {
        Document document = fill(render, variables);
        replaceMedia(document, name -> shelf.skeleton.placeholders.has(shelf, name));
        return document.toBytes();
    }

    private Document fill(Render render, Map<String, ?> variables) {
        Document document = new Document(shelf, render, variables);
        parts.forEach(part -> part.write(document));
        return document;
    }

    /** A document with this template's pages, styles, headers and footers, and a value for its body. */
    public byte[] renderAround(Object body, Render render) {
        Document document = new Document(shelf, render, Map.of());
        ((StoryPart) parts.get(0)).writeInstead(document, body);
        parts.subList(1, parts.size()).forEach(part -> part.write(document));
        replaceMedia(document, name -> true);
        return document.toBytes();
    }

    /** Compiles the body of another Word file; what the program writes can be printed in this template's documents. */
    public Program component(byte[] docx, String fileName, Delimiters delimiters, Library library) {
        return Program.compile(
                Subdocument.read(docx, fileName, shelf.skeleton, delimiters, warning -> {})
                        .pieces(),
                library);
    }

    private void replaceMedia(Document document, Predicate<String> wanted) {
        Object replacements = document.render.record().get(Placeholders.MEMBER);
        if (replacements instanceof Map<?, ?> sources) {
            sources.forEach((name, source) -> {
                if (wanted.test(name.toString())) {
                    shelf.skeleton.placeholders.replace(document, name.toString(), source);
                }
            });
        } else if (replacements != null) {
            throw new ProblemException(Code.VALUE_INVALID, Placeholders.MEMBER + " must map names to files");
        }
    }

    /** The programs of the body, the headers, the footers and the properties. */
    public List<Program> programs() {
        return parts.stream().map(CompiledPart::program).toList();
    }

    /** What is wrong with the picture or subdocument that a call names outright, if it names one. */
    public List<Problem> check(CallSite call) {
        return shelf.check(call);
    }

    /** Whether it has NEXT fields, and so is to be rendered with a {@link dev.pressrun.engine.fields.Cursor} as its record. */
    public boolean fillsSheets() {
        return fillsSheets;
    }

    /** What works, but probably not as the author meant. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /** Roughly the bytes of memory that it holds. */
    public long weight() {
        return weight;
    }
}
