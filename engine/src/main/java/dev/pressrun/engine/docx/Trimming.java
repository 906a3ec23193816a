package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import java.util.List;
import java.util.Objects;

/**
 * The minus just inside a tag. Within a line it removes spaces, as in Jinja. At the edge of a line it joins
 * that line to its neighbour and leaves the neighbour's text alone, as in docxtpl.
 */
final class Trimming {

    private Trimming() {}

    static void trim(Element story) {
        for (Directive directive : story.descendants(Directive.class)) {
            if (directive.trimBefore) {
                trim(directive, -1);
            }
            if (directive.trimAfter) {
                trim(directive, 1);
            }
        }
    }

    private static void trim(Directive directive, int direction) {
        boolean joinsLines = directive.action instanceof Action.Statement;
        boolean joined = false;
        while (true) {
            Element paragraph = Objects.requireNonNull(directive.ancestor("w:p"));
            List<Element> runs = Runs.in(paragraph);
            int at = runs.indexOf(directive.container()) + direction;
            if (at < 0 || at == runs.size()) {
                if (!joinsLines || !join(paragraph, direction)) {
                    return;
                }
                joined = true;
            } else if (Runs.isLineBreak(runs.get(at))) {
                runs.get(at).remove();
                joined = true;
            } else if (joined || !removeSpace(runs.get(at), direction)) {
                return;
            }
        }
    }

    /** Returns whether the whole run went. */
    private static boolean removeSpace(Element run, int direction) {
        if (!Runs.holds(run, "w:t") && !Runs.holds(run, "w:tab")) {
            return false;
        }
        String rest =
                direction < 0 ? Runs.text(run).stripTrailing() : Runs.text(run).stripLeading();
        run.replaceWith(rest.isEmpty() ? List.of() : List.of(Runs.like(run, rest)));
        return rest.isEmpty();
    }

    private static boolean join(Element paragraph, int direction) {
        Element other = Paragraphs.neighbour(paragraph, direction);
        if (other == null || isTakenByItsTag(other)) {
            return false;
        }
        Element first = direction < 0 ? other : paragraph;
        if (Paragraphs.section(first) != null) {
            return false;
        }
        Paragraphs.join(first, direction < 0 ? paragraph : other);
        return true;
    }

    private static boolean isTakenByItsTag(Element paragraph) {
        return paragraph.descendants(Directive.class).stream().anyMatch(tag -> tag.reach != Directive.Reach.INLINE);
    }
}
