package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;

/** {@code if}; an {@code elif} is a branch inside the {@code else} of the one before. */
record Branch(Term condition, Node then, Node otherwise, Place place) implements Node {

    @Override
    public Flow run(Frame frame, Output output) {
        frame.render().at(place);
        return (Values.truth(condition.evaluate(frame)) ? then : otherwise).run(frame, output);
    }

    @Override
    public void survey(Survey survey) {
        survey.at(place).read(condition.syntax(), Use.Kind.CONDITION, false);
        survey.perhaps(() -> {
            then.survey(survey);
            otherwise.survey(survey);
        });
    }
}
