package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import dev.pressrun.engine.problem.Place;
import java.util.List;

/** A step around an expression that a host made, which needs every field that it names. */
record HostExpression(Node step, List<String> reads, Place place) implements Node {

    /** Lets the expression stand where a parsed one would. */
    static Term term(Expression expression) {
        return new Term(new Expr.Literal(null), expression::evaluate);
    }

    @Override
    public Flow run(Frame frame, Output output) {
        return step.run(frame, output);
    }

    @Override
    public void survey(Survey survey) {
        reads.forEach(name -> survey.at(place).read(new Expr.Name(name), Use.Kind.VALUE, true));
        step.survey(survey);
    }
}
