package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import dev.pressrun.engine.jinja.syntax.Target;
import dev.pressrun.engine.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * A block whose output goes through filters, and is then assigned (a set block) or, with no target, printed
 * (a filter block). Where the output has structure, each text in it is filtered by itself.
 */
record Captured(@Nullable Target target, Block body, Term filters, Slot slot, Place place) implements Node {
    /** Stands for the block's output in the chain of filters; no template can spell it. */
    static final Expr.Name OUTPUT = new Expr.Name("the block");

    @Override
    public Flow run(Frame frame, Output output) {
        Frame inner = frame.child();
        Capture capture = new Capture();
        Flow flow = body.run(inner, capture);
        frame.render().at(place);
        Object result = capture.result();
        if (!filters.syntax().equals(OUTPUT)) {
            result = result instanceof Fragment fragment
                    ? fragment.filtered(text -> Values.text(filter(text, inner)))
                    : filter(result, inner);
        }
        if (target == null) {
            Writing.print(result, capture.firstSlot(slot), frame.render(), output);
        } else {
            Assignment.assign(target, result, frame);
        }
        return flow;
    }

    private @Nullable Object filter(Object text, Frame frame) {
        frame.set(OUTPUT.name(), text);
        return filters.evaluate(frame);
    }

    @Override
    public void survey(Survey survey) {
        survey.scoped(() -> {
            body.survey(survey);
            survey.bind(OUTPUT.name(), null);
            survey.at(place).read(filters.syntax(), Use.Kind.VALUE, false);
        });
        if (target != null) {
            survey.bind(target, null);
        }
    }
}
