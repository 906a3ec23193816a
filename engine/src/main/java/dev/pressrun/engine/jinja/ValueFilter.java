package dev.pressrun.engine.jinja;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jinja's filters on values of any kind. Those for escaping change nothing, because every value is text. */
enum ValueFilter implements Builtin {
    ATTR("obj, name"),
    D("value, default_value, boolean"),
    DEFAULT("value, default_value, boolean"),
    E("s"),
    ESCAPE("s"),
    FORCEESCAPE("value"),
    ITEMS("value"),
    PPRINT("value"),
    SAFE("value");

    private final String parameters;

    ValueFilter(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public String parameters() {
        return parameters;
    }

    @Override
    public boolean acceptsMissing() {
        return this == D || this == DEFAULT;
    }

    @Override
    public @Nullable Object apply(Arguments arguments) {
        Object value = arguments.required(0);
        return switch (this) {
            case ATTR ->
                Members.get(
                        value,
                        arguments.text(1),
                        arguments.text(1),
                        arguments.frame().render());
            case D, DEFAULT -> {
                boolean replaced = value instanceof Undefined || (arguments.flag(2, false) && !Values.truth(value));
                yield !replaced ? value : arguments.has(1) ? arguments.get(1) : "";
            }
            case E, ESCAPE, FORCEESCAPE, SAFE -> value;
            case ITEMS -> {
                arguments.frame().render().spend(ListFilter.length(value));
                yield pairs(value);
            }
            case PPRINT -> Notation.pythonSorted(value);
        };
    }

    static List<?> pairs(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return Dict.pairs(map);
        } else if (Values.isBlank(value)) {
            return List.of();
        }
        throw Values.isNot("an object", value);
    }
}
