package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * {@code macro}, and the body of a {@code call} block.
 *
 * @param defaults the default of each parameter that has one
 * @param specials which of {@code varargs}, {@code kwargs} and {@code caller} the body uses
 */
record MacroDefinition(
        String name, List<String> parameters, Map<String, Term> defaults, Set<String> specials, Block body, Place place)
        implements Node {
    static final Set<String> SPECIALS = Set.of("varargs", "kwargs", "caller");

    @Override
    public Flow run(Frame frame, Output output) {
        frame.set(name, new Macro(this, frame));
        return Flow.NEXT;
    }

    @Override
    public void survey(Survey survey) {
        survey.define(this);
    }
}
