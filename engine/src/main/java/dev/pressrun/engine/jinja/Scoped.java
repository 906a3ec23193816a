package dev.pressrun.engine.jinja;

import java.util.List;
import java.util.Objects;

/** {@code with}: a block whose variables end with it. The values are worked out outside it. */
record Scoped(List<Assignment> assignments, Block body) implements Node {

    @Override
    public Flow run(Frame frame, Output output) {
        Frame inner = frame.child();
        for (Assignment assignment : assignments) {
            frame.render().at(assignment.place());
            Assignment.assign(
                    Objects.requireNonNull(assignment.target()),
                    assignment.value().evaluate(frame),
                    inner);
        }
        return body.run(inner, output);
    }

    @Override
    public void survey(Survey survey) {
        survey.scoped(() -> {
            assignments.forEach(assignment -> assignment.survey(survey));
            body.survey(survey);
        });
    }
}
