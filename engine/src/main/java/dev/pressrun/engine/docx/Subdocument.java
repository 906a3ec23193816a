package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Piece;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Xml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The body of another Word file, compiled to be inserted in a template's documents. Immutable. */
record Subdocument(List<Piece> pieces) {

    /** With delimiters, its tags become part of the pieces. */
    static Subdocument read(
            byte[] docx, String file, Skeleton host, @Nullable Delimiters delimiters, Consumer<Problem> warnings) {
        OpcPackage source = open(docx, file);
        ImportedLists lists = new ImportedLists(source);
        ImportedStyles styles = new ImportedStyles(source, host.catalogue());
        String folder = "word/s" + Resource.digest(docx).substring(0, 12) + "/";
        Element root = source.xml(source.main());
        StoryCompiler compiler = new StoryCompiler(
                source,
                file,
                delimiters,
                warnings,
                part -> new ImportedOrigin(source, part, folder, lists),
                (part, story) -> {
                    Privacy.removeCommentMarks(story);
                    replaceSections(story);
                    styles.adopt(story);
                    declareNamespaces(story, part.equals(source.main()) ? root : source.xml(part));
                });
        List<Piece> pieces = new ArrayList<>(compiler.compile(source.main()).pieces());
        Map<String, Markup> definitions = new LinkedHashMap<>();
        MarkupCompiler markup = new MarkupCompiler(
                new ImportedOrigin(source, source.main(), folder, lists),
                null,
                new Places(file, "", new Element("")),
                none -> {});
        styles.adopted().forEach((id, style) -> definitions.put(id, markup.whole(List.of(style))));
        Step begin = document -> {
            document.definitions().beginInsertion();
            definitions.forEach(document.definitions()::addStyle);
        };
        Step end = document -> document.definitions().endInsertion();
        pieces.add(0, new Piece.Markup(begin));
        pieces.add(new Piece.Markup(end));
        return new Subdocument(List.copyOf(pieces));
    }

    private static OpcPackage open(byte[] docx, String file) {
        try {
            OpcPackage source = OpcPackage.read(docx);
            if (!source.xml(source.main()).is("w:document")) {
                throw new ProblemException(Code.FILE_UNUSABLE, "it holds no Word document");
            }
            return source;
        } catch (ProblemException unusable) {
            throw new ProblemException(
                    Code.FILE_UNUSABLE, file + " cannot be inserted, as only a .docx can: " + unusable.getMessage());
        }
    }

    /** Pages, headers and footers are the host's, so a section that began a page becomes a page break. */
    private static void replaceSections(Element story) {
        List<Element> sections = story.descendants("w:sectPr");
        for (int at = 0; at < sections.size(); at++) {
            Element paragraph = sections.get(at).ancestor("w:p");
            Element nextType = at + 1 < sections.size() ? sections.get(at + 1).child("w:type") : null;
            if (paragraph != null
                    && (nextType == null || !nextType.attribute("w:val", "").equals("continuous"))) {
                paragraph.putAfter(Xml.of("<w:p><w:r><w:br w:type=\"page\"/></w:r></w:p>"));
            }
            sections.get(at).remove();
        }
    }

    /** The host's root does not declare what this file's root did, so each element declares what it uses. */
    static void declareNamespaces(Element story, Element root) {
        for (Element element : story.descendants(Element.class)) {
            Set<String> prefixes = new LinkedHashSet<>(
                    List.of(element.attribute("Requires", "").split(" ")));
            element.attributes().keySet().forEach(name -> prefixes.add(prefixOf(name)));
            if (!prefixOf(element.name()).equals(prefixOf(element.container().name()))) {
                prefixes.add(prefixOf(element.name()));
            }
            prefixes.removeAll(List.of("w", "r", ""));
            for (String prefix : prefixes) {
                String uri = root.attribute("xmlns:" + prefix);
                if (uri != null) {
                    element.attributes().putIfAbsent("xmlns:" + prefix, uri);
                }
            }
        }
    }

    private static String prefixOf(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    /** For one read without delimiters, whose pieces are only text and structure. */
    void insertAsItIs(Document document) {
        document.asGuest(() -> {
            for (Piece piece : pieces) {
                if (piece instanceof Piece.Text text) {
                    document.text(text.text(), text.slot());
                } else if (piece instanceof Piece.Markup markup) {
                    document.mark(markup.mark());
                }
            }
        });
    }
}
