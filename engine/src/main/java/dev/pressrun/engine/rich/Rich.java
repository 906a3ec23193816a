package dev.pressrun.engine.rich;

import dev.pressrun.engine.jinja.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells rich values from plain data. */
public final class Rich {
    public static final String TYPE = "$type";

    private Rich() {}

    public static boolean isRich(@Nullable Object value) {
        return value instanceof Map<?, ?> map && map.containsKey(TYPE);
    }

    /** The members of a rich value, named by its type in errors. */
    public static Spec spec(@Nullable Object value) {
        return Spec.of(value, "the " + Spec.of(value, "a rich value").text(TYPE) + " value");
    }

    /** What stands for a field that the record lacks, when such fields are to be marked. */
    public static Object missing(String path) {
        return Map.of(TYPE, "richtext", "runs", List.of(Map.of("text", "[" + path + "]", "highlight", "yellow")));
    }

    /** Any value where only text can stand, such as in a document's title. */
    public static String text(@Nullable Object value) {
        if (!isRich(value)) {
            return Values.text(value);
        }
        Spec spec = spec(value);
        if (!spec.text(TYPE).equals("richtext")) {
            throw spec.invalid("cannot stand where only text can");
        }
        return spec.list("runs").stream()
                .map(run -> Values.text(run instanceof Map<?, ?> members ? members.get("text") : run))
                .collect(Collectors.joining());
    }
}
