package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.xml.Element;
import java.util.function.Consumer;

/** Turns the tags of a story into directives that stand where they act. */
final class Preparation {
    private final Delimiters delimiters;
    private final Hoisting hoisting;

    Preparation(Delimiters delimiters, Consumer<Problem> warnings) {
        this.delimiters = delimiters;
        this.hoisting = new Hoisting(warnings);
    }

    /** The story must have been tidied. */
    void prepare(Element story, Places places) {
        FieldMarks.joinInstructions(story);
        Tables.numberColumns(story);
        TagCutter.cut(story, delimiters, places);
        Trimming.trim(story);
        hoisting.hoist(story, Nesting.pair(story));
        Tables.expandMerges(story);
        ContentControls.unbindFilled(story);
        ContentControls.bindCheckBoxes(story, delimiters, places);
        Tables.markElastic(story, Nesting.pair(story));
    }
}
