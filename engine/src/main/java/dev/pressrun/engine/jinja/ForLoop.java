package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Target;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.value.Cell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code for}. */
record ForLoop(
        Target target, Term source, @Nullable Term filter, boolean recursive, Block body, Block otherwise, Place place)
        implements Node {

    @Override
    public Flow run(Frame frame, Output output) {
        frame.render().at(place);
        return over(source.evaluate(frame), 0, frame, output);
    }

    Flow over(@Nullable Object value, int depth, Frame frame, Output output) {
        Frame inner = frame.child();
        List<?> items = admitted(itemsOf(value), inner);
        if (items.isEmpty()) {
            inner.clear();
            return otherwise.run(inner, output);
        }
        Loop loop = new Loop(this, items, depth, frame);
        while (loop.advance()) {
            frame.render().at(place);
            inner.clear();
            Assignment.assign(target, loop.item(), inner);
            inner.set("loop", loop);
            if (body.run(inner, output) == Flow.BREAK) {
                break;
            }
        }
        return Flow.NEXT;
    }

    /** A cell is refused: going through its characters is never what was meant. */
    private List<?> itemsOf(@Nullable Object value) {
        if (value instanceof Cell cell && !cell.text().isBlank()) {
            throw Values.invalid('"' + source.syntax().path() + "\" is the cell " + Values.describe(cell)
                    + ", not a list; .split(\",\") makes a list of it");
        }
        return Sequences.items(value instanceof Cell ? null : value);
    }

    private List<?> admitted(List<?> items, Frame inner) {
        if (filter == null) {
            return items;
        }
        inner.render().spend(items.size());
        List<@Nullable Object> admitted = new ArrayList<>();
        for (Object item : items.toArray()) {
            Assignment.assign(target, item, inner);
            if (Values.truth(filter.evaluate(inner))) {
                admitted.add(item);
            }
        }
        return admitted;
    }

    @Override
    public void survey(Survey survey) {
        Survey.Source list = survey.at(place).read(source.syntax(), Use.Kind.LIST, true);
        survey.loop(target, list, () -> {
            if (filter == null) {
                body.survey(survey);
            } else {
                survey.read(filter.syntax(), Use.Kind.CONDITION, false);
                survey.perhaps(() -> body.survey(survey));
            }
        });
        survey.perhaps(() -> survey.scoped(() -> otherwise.survey(survey)));
    }
}
