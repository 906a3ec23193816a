package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Target;
import dev.pressrun.engine.problem.Place;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code set}, and {@code do}, which has no target. */
record Assignment(@Nullable Target target, Term value, Place place) implements Node {

    @Override
    public Flow run(Frame frame, Output output) {
        frame.render().at(place);
        Object result = value.evaluate(frame);
        if (target != null) {
            assign(target, result, frame);
        }
        return Flow.NEXT;
    }

    static void assign(Target target, @Nullable Object value, Frame frame) {
        if (target instanceof Target.Variable variable) {
            frame.set(variable.name(), value);
        } else if (target instanceof Target.Unpacking unpacking) {
            List<Target> parts = unpacking.parts();
            List<?> values = value instanceof Undefined
                    ? Collections.nCopies(parts.size(), value)
                    : Sequences.unpacked(value, parts.size());
            for (int i = 0; i < parts.size(); i++) {
                assign(parts.get(i), values.get(i), frame);
            }
        } else {
            Target.Member member = (Target.Member) target;
            if (!(frame.lookup(member.namespace()) instanceof Namespace namespace)) {
                throw Values.invalid(
                        '"' + member.namespace() + "\" is not a namespace(), so its members cannot be set");
            }
            namespace.members().put(member.name(), value);
        }
    }

    @Override
    public void survey(Survey survey) {
        Survey.Source source = survey.at(place).read(value.syntax(), Use.Kind.VALUE, false);
        if (target != null) {
            survey.bind(target, source);
        }
    }
}
