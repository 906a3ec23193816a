package dev.pressrun.engine.jinja;

import org.jspecify.annotations.Nullable;

/** A filter, test or function. A filter's or test's subject is its first argument. Must be safe for many threads. */
@FunctionalInterface
public interface TemplateFunction {

    /** Throws a {@link dev.pressrun.engine.problem.ProblemException} where the arguments do not fit. */
    @Nullable
    Object call(Arguments arguments);

    /** Whether it is given missing fields. If not, a call with one is missing as a whole. */
    default boolean acceptsMissing() {
        return false;
    }

    /** The same function, given {@link Undefined} arguments too. A field passed to it does not count as required. */
    static TemplateFunction acceptingMissing(TemplateFunction function) {
        return new TemplateFunction() {
            @Override
            public @Nullable Object call(Arguments arguments) {
                return function.call(arguments);
            }

            @Override
            public boolean acceptsMissing() {
                return true;
            }
        };
    }
}
