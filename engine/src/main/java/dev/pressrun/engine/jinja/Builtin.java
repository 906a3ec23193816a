package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A function of the language itself. These are enum constants, because lambdas by the hundred slow start-up down. */
interface Builtin extends TemplateFunction {

    String name();

    /** As {@link Arguments#expect} takes them. */
    String parameters();

    @Nullable
    Object apply(Arguments arguments);

    @Override
    default @Nullable Object call(Arguments arguments) {
        return apply(arguments.expect(parameters()));
    }

    /** The functions by the names that templates use. */
    static Map<String, TemplateFunction> byName(Builtin[]... groups) {
        Map<String, TemplateFunction> functions = new HashMap<>();
        for (Builtin[] group : groups) {
            for (Builtin function : group) {
                functions.put(Casing.lower(function.name()), function);
            }
        }
        return functions;
    }
}
