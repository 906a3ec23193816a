package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Piece;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import dev.pressrun.engine.xml.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Document properties that hold tags. The program fills in the texts that the markup then takes. */
record PropertiesPart(String name, Markup markup, Program program) implements CompiledPart {

    static List<String> partsOf(OpcPackage source) {
        return Stream.of("core-properties", "extended-properties", "custom-properties")
                .flatMap(kind -> source.related("", kind).stream())
                .toList();
    }

    /** Nothing if the part holds no tag. */
    static Optional<CompiledPart> compile(
            OpcPackage source, String part, String file, Delimiters delimiters, Library library) {
        Element root = source.xml(part);
        // Word keeps a copy of the title here, and of headings, which may be cut off in the middle of a tag.
        root.elements("TitlesOfParts").forEach(Node::remove);
        root.elements("HeadingPairs").forEach(Node::remove);
        source.put(part, root);
        List<Piece> pieces = new ArrayList<>();
        Markup markup = new MarkupCompiler(
                        new OwnOrigin(part, List.of()), delimiters, new Places(file, "properties", root), pieces::add)
                .whole(List.of(root));
        return pieces.isEmpty()
                ? Optional.empty()
                : Optional.of(new PropertiesPart(part, markup, Program.compile(pieces, library)));
    }

    @Override
    public void write(Document document) {
        document.write(name, story -> {
            program.render(document.render, document.variables, document);
            markup.write(story.raw().append(Xml.DECLARATION), story);
        });
    }
}
