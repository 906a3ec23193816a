package dev.pressrun.engine.docx;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Node;
import org.jspecify.annotations.Nullable;

/**
 * An action in the tree of a story. It begins as the only content of a run, which gives it its formatting, and may then
 * be moved out to stand for a paragraph, a cell or a row.
 */
final class Directive extends Node {
    enum Reach {
        INLINE(""),
        PARAGRAPH("w:p"),
        CELL("w:tc"),
        ROW("w:tr");

        final String element;

        Reach(String element) {
            this.element = element;
        }
    }

    final Action action;
    final Reach reach;
    final Place place;
    /** The tag as it was typed, for messages. */
    final String quote;

    boolean trimBefore;
    boolean trimAfter;
    /** The run and the paragraph that held it, once it has been moved out. */
    @Nullable
    Element formerRun;

    @Nullable
    Element formerParagraph;

    Directive(Action action, Reach reach, Place place, String quote) {
        this.action = action;
        this.reach = reach;
        this.place = place;
        this.quote = quote;
    }

    Directive(Action action, Place place, String quote) {
        this(action, Reach.INLINE, place, quote);
    }

    /** A new directive that a rewrite of this one needs. */
    Directive derive(Action other) {
        return new Directive(other, place, quote);
    }

    boolean isInline() {
        return container().is("w:r");
    }

    /** Takes it out of its run, and the run out of the tree. */
    Directive detach() {
        if (isInline()) {
            formerRun = container();
            formerParagraph = ancestor("w:p");
            container().remove();
        }
        remove();
        return this;
    }

    ProblemException refusal(String why) {
        return new ProblemException(Code.TEMPLATE_SYNTAX, quote + " " + why, place);
    }

    @Override
    public Directive copy() {
        Directive copy = new Directive(action, reach, place, quote);
        copy.trimBefore = trimBefore;
        copy.trimAfter = trimAfter;
        return copy;
    }
}
