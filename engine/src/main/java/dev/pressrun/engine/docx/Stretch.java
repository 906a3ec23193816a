package dev.pressrun.engine.docx;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What lies between two runs of one flow of text. */
final class Stretch {

    private Stretch() {}

    /** Removes it, paragraph ends included, so that the two runs come to stand side by side. Bookmarks stay. */
    static void erase(Element first, Element last, Place place) {
        if (first.ancestor("w:tc") != last.ancestor("w:tc")) {
            throw new ProblemException(
                    Code.TEMPLATE_SYNTAX,
                    "the field starts and ends in different cells; it must enclose a whole table, or stand in one cell",
                    place);
        }
        Set<Node> aboveLast = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Node at = last; at != null; at = at.parent()) {
            aboveLast.add(at);
        }
        Node from = first;
        for (; !aboveLast.contains(from.container()); from = from.container()) {
            remove(from.container(), from.index() + 1, Integer.MAX_VALUE);
        }
        Node to = last;
        for (; to.container() != from.container(); to = to.container()) {
            remove(to.container(), 0, to.index());
        }
        remove(from.container(), from.index() + 1, to.index());
        Element opening = first.ancestor("w:p");
        Element closing = last.ancestor("w:p");
        if (opening != null && closing != null && opening != closing) {
            Paragraphs.join(opening, closing);
        }
    }

    private static void remove(Element parent, int from, int to) {
        List<Node> children = parent.children();
        for (Node child : children.subList(from, Math.min(to, children.size()))) {
            if (!(child instanceof Element element
                    && (element.name().endsWith("Pr") || Paragraphs.isRangeMark(element)))) {
                child.remove();
            }
        }
    }
}
