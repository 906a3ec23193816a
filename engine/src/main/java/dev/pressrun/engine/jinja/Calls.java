package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a function, with the rules that hold for all: missing fields pass through, and work is counted. */
final class Calls {
    private Calls() {}

    static @Nullable Object invoke(TemplateFunction function, Arguments arguments) {
        Undefined missing = function.acceptsMissing() ? null : arguments.firstMissing();
        if (missing != null && missing.isOptional() && arguments.size() > 0 && !(function instanceof Builtin)) {
            arguments.omitOptional();
            missing = arguments.firstMissing();
        }
        if (missing != null) {
            return missing.standingFor(function instanceof Builtin builtin ? standIn(builtin, arguments) : null);
        }
        Render render = arguments.frame().render();
        render.handle(arguments.get(0));
        if (function instanceof StringMethod || function instanceof TextFilter) {
            render.search(arguments.get(0), arguments.get(1));
        }
        Object result = function.call(arguments);
        if (result instanceof String text && result != arguments.get(0)) {
            Limits.checkText(text.length());
        }
        render.handle(result);
        return result;
    }

    /** Calls a filter or test on an item, with the arguments from {@code first} on, as {@code map} and {@code select} do. */
    static @Nullable Object forward(
            TemplateFunction function, String name, @Nullable Object subject, Arguments outer, int first) {
        List<@Nullable Object> values = new ArrayList<>(outer.from(first));
        values.add(0, subject);
        return invoke(function, new Arguments(name, outer.frame(), values.toArray(), outer.named()));
    }

    private static @Nullable Object standIn(Builtin function, Arguments arguments) {
        if (function instanceof NumberFilter) {
            return null;
        }
        try {
            return function.call(arguments.withStandIns());
        } catch (ProblemException e) {
            // The missing field is the fault to report, not what follows from it.
            return null;
        }
    }
}
