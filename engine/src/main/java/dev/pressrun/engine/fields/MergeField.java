package dev.pressrun.engine.fields;

import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.Undefined;
import dev.pressrun.engine.value.ColumnNames;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the value that a MERGEFIELD names. As in Word, case does not matter, and an underscore matches a space. */
final class MergeField {

    private MergeField() {}

    static String name(FieldCode code) {
        String name = code.arguments().isEmpty()
                ? ""
                : code.literal(code.arguments().get(0)).strip();
        if (name.isEmpty()) {
            throw FieldCompiler.refusal(code, "names no field");
        }
        return name;
    }

    /** An {@link Undefined} where there is none. */
    static @Nullable Object lookup(Scope scope, String name) {
        Object value = scope.field(name);
        if (!(value instanceof Undefined) || name.indexOf('.') < 0) {
            return value;
        }
        String[] path = name.split("\\.", -1);
        Object inner = scope.field(path[0]);
        for (int step = 1; step < path.length; step++) {
            Object key = inner instanceof Map<?, ?> members ? ColumnNames.keyIn(members, path[step]) : null;
            if (key == null) {
                return inner instanceof Undefined || inner == null ? inner : value;
            }
            inner = ((Map<?, ?>) Objects.requireNonNull(inner)).get(key);
        }
        return inner;
    }
}
