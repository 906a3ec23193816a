package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes to whole paragraphs. */
final class Paragraphs {
    /** Marks a paragraph that is left out when nothing is printed in it. */
    static final String OPTIONAL = "pr:optional";

    private Paragraphs() {}

    static void markOptional(Element paragraph) {
        paragraph.set(OPTIONAL, "");
    }

    static @Nullable Element section(Element paragraph) {
        return paragraph.child("w:pPr", "w:sectPr");
    }

    /** The paragraph just before (-1) or after (1), looking past bookmarks and the like. */
    static @Nullable Element neighbour(Element paragraph, int direction) {
        Node at = paragraph;
        do {
            at = direction < 0 ? at.previous() : at.next();
        } while (at instanceof Element element && isRangeMark(element));
        return at instanceof Element element && element.is("w:p") ? element : null;
    }

    static boolean isRangeMark(Element element) {
        return switch (element.name()) {
            case "w:bookmarkStart", "w:commentRangeStart", "w:permStart" -> true;
            case "w:bookmarkEnd", "w:commentRangeEnd", "w:permEnd" -> true;
            default -> false;
        };
    }

    /** Appends the second paragraph's content, and its section break, to the first. */
    static void join(Element first, Element second) {
        Element section = section(second);
        if (section != null && section(first) == null) {
            properties(first).add(section);
        }
        content(second).forEach(first::add);
        second.remove();
    }

    /** Everything in a paragraph but its properties. */
    static List<Node> content(Element paragraph) {
        List<Node> content = new ArrayList<>(paragraph.children());
        content.remove(paragraph.child("w:pPr"));
        return content;
    }

    /** An empty paragraph with the properties of another. */
    static Element emptyLike(Element paragraph) {
        Element properties = paragraph.child("w:pPr");
        return properties == null ? new Element("w:p") : new Element("w:p").add(properties.copy());
    }

    private static Element properties(Element paragraph) {
        Element properties = paragraph.child("w:pPr");
        if (properties == null) {
            properties = new Element("w:pPr");
            paragraph.insert(0, properties);
        }
        return properties;
    }
}
