package dev.pressrun.engine.docx;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Piece;
import dev.pressrun.engine.jinja.Tag;
import dev.pressrun.engine.jinja.TagScanner;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import dev.pressrun.engine.xml.Text;
import dev.pressrun.engine.xml.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns elements into ready-made XML. Tags in their attributes and texts become pieces that must run first. */
final class MarkupCompiler {
    private static final Markup.Hole FRESH_ID = story -> Integer.toString(story.document.nextId());
    private static final Set<String> LABELS = Set.of("descr", "title", "alt", "string", "w:tooltip", "w:anchor");

    private final Origin origin;
    private final @Nullable Delimiters delimiters;
    private final Places places;
    private final Consumer<Piece> pieces;

    /** Without delimiters, tags are text like any other. */
    MarkupCompiler(Origin origin, @Nullable Delimiters delimiters, Places places, Consumer<Piece> pieces) {
        this.origin = origin;
        this.delimiters = delimiters;
        this.places = places;
        this.pieces = pieces;
    }

    Markup whole(List<Element> elements) {
        Markup.Builder out = new Markup.Builder();
        elements.forEach(element -> write(element, out, List.of(), List.of()));
        return out.take();
    }

    /** The start tag of an element, followed by some of its children. */
    Markup start(Element element, List<Element> leading) {
        Markup.Builder out = new Markup.Builder();
        startTag(element, out).append(">");
        leading.forEach(child -> write(child, out, List.of(), List.of()));
        return out.take();
    }

    /** The markup before, between and after the contents of some elements inside another. */
    List<Markup> around(Element element, List<Element> hollowed) {
        Markup.Builder out = new Markup.Builder();
        List<Markup> parts = new ArrayList<>();
        write(element, out, hollowed, parts);
        parts.add(out.take());
        return parts;
    }

    private void write(Element element, Markup.Builder out, List<Element> hollowed, List<Markup> parts) {
        List<Node> children = element.children();
        startTag(element, out);
        if (hollowed.contains(element)) {
            parts.add(out.append(">").take());
            children = List.copyOf(element.elements("w:sectPr"));
        } else if (children.isEmpty()) {
            out.append("/>");
            return;
        } else {
            out.append(">");
        }
        for (Node child : children) {
            if (child instanceof Element inner) {
                write(inner, out, hollowed, parts);
            } else if (child instanceof Text text) {
                text(element, text.value(), out);
            }
        }
        out.append("</" + element.name() + ">");
    }

    private Markup.Builder startTag(Element element, Markup.Builder out) {
        out.append("<" + element.name());
        element.attributes().forEach((name, value) -> {
            if (!name.startsWith("pr:")) {
                attribute(element, name, value, out.append(" " + name + "=\""));
                out.append("\"");
            }
        });
        return out;
    }

    private void attribute(Element element, String name, String value, Markup.Builder out) {
        String address = name.equals("r:id") ? origin.address(value) : null;
        Capture link = address == null || delimiters == null
                ? null
                : capture(element, Addresses.revealTags(address, delimiters), Capture.Kind.ADDRESS);
        if (link != null) {
            out.append(story ->
                    story.link(Resource.link(story.document.captured(link).toString())));
            return;
        }
        Markup.Hole hole = isOwnId(element, name) ? FRESH_ID : origin.rewrite(element, name, value);
        if (hole != null) {
            out.append(hole);
        } else if (name.equals("w:instr")) {
            instruction(element, value, out);
        } else {
            textOrCapture(LABELS.contains(name) ? capture(element, value, Capture.Kind.TEXT) : null, value, out);
        }
    }

    private static boolean isOwnId(Element element, String attribute) {
        return (element.is("wp:docPr") && attribute.equals("id"))
                || (element.is("w:id")
                        && attribute.equals("w:val")
                        && element.container().is("w:sdtPr"));
    }

    private void text(Element element, String value, Markup.Builder out) {
        if (element.is("w:instrText")) {
            instruction(element, value, out);
        } else {
            // What still looks like a tag in a run's text was escaped, or stood in a raw block.
            textOrCapture(element.is("w:t") ? null : capture(element, value, Capture.Kind.TEXT), value, out);
        }
    }

    private void instruction(Element element, String value, Markup.Builder out) {
        Capture capture = null;
        // Citation managers keep braces of their own in ADDIN fields.
        if (delimiters != null && !value.stripLeading().startsWith("ADDIN")) {
            String revealed = value.contains("HYPERLINK") ? Addresses.revealTags(value, delimiters) : value;
            capture = capture(element, revealed, Capture.Kind.INSTRUCTION);
        }
        textOrCapture(capture, value, out);
    }

    private static void textOrCapture(@Nullable Capture capture, String value, Markup.Builder out) {
        if (capture == null) {
            out.append(Xml.escape(value));
        } else {
            out.append(story -> Xml.escape(story.document.captured(capture).toString()));
        }
    }

    /** Outside a run's text, a stray brace is more likely data than a slip. */
    static boolean areSound(List<Tag> tags) {
        return !tags.isEmpty() && tags.stream().noneMatch(tag -> tag.kind() == Tag.Kind.UNCLOSED);
    }

    private @Nullable Capture capture(Element element, String text, Capture.Kind kind) {
        List<Tag> tags = delimiters == null ? List.of() : TagScanner.scan(text, delimiters);
        if (!areSound(tags)) {
            return null;
        }
        Capture capture = new Capture(kind);
        pieces.accept(new Piece.Markup(capture));
        int at = 0;
        for (Tag tag : tags) {
            pieces.accept(new Piece.Text(text.substring(at, tag.start()), capture));
            Place place = places.of(element, text.substring(tag.start(), tag.end()));
            if (tag.kind() == Tag.Kind.VALUE) {
                pieces.accept(new Piece.Print(tag.source(), capture, place));
            } else if (tag.kind() == Tag.Kind.STATEMENT) {
                pieces.accept(new Piece.Statement(tag.source(), capture, place));
            }
            at = tag.end();
        }
        pieces.accept(new Piece.Text(text.substring(at), capture));
        return capture;
    }
}
