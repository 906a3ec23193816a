package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import dev.pressrun.engine.problem.Place;
import java.util.List;
import java.util.Map;

/** Repeats for each item of a list, with the item's keys as variables. A single object counts as a list of one. */
record Region(String name, Block body, Place place) implements Node {

    @Override
    public Flow run(Frame frame, Output output) {
        frame.render().at(place);
        Object value = frame.field(name);
        if (value instanceof Undefined && name.contains(".")) {
            List<Object> keys = AttributePath.of(name).keys();
            value = new AttributePath(name, keys.subList(1, keys.size()))
                    .in(frame.lookup(Values.text(keys.get(0))), frame.render());
        }
        for (Object item : value instanceof Map
                ? new Object[] {value}
                : Sequences.items(value).toArray()) {
            frame.render().at(place);
            if (!(item instanceof Map<?, ?> keys)) {
                throw Values.invalid(
                        "the region \"" + name + "\" needs a list of objects, but meets " + Values.describe(item));
            }
            Flow flow = body.run(frame.child(keys), output);
            if (flow != Flow.NEXT) {
                return flow;
            }
        }
        return Flow.NEXT;
    }

    @Override
    public void survey(Survey survey) {
        survey.region(survey.at(place).read(new Expr.Name(name), Use.Kind.LIST, true), () -> body.survey(survey));
    }
}
