package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arguments of one call. After {@link #expect}, one given by name is found at its position. */
public final class Arguments {
    private final String function;
    private final Frame frame;
    private @Nullable Object[] positional;
    private Map<String, @Nullable Object> named;
    private String parameters = "";

    Arguments(String function, Frame frame, @Nullable Object[] positional, Map<String, @Nullable Object> named) {
        this.function = function;
        this.frame = frame;
        this.positional = positional;
        this.named = named;
    }

    /**
     * Names the parameters, such as {@code "src, width, height"}, and refuses any other argument. A last parameter
     * {@code *} lets others through, to {@link #from} and {@link #named}.
     */
    public Arguments expect(String names) {
        parameters = names;
        boolean open = names.endsWith("*");
        if (!open && positional.length > (names.isEmpty() ? 0 : Strings.count(names, ",") + 1)) {
            throw invalid("is given too many arguments; it takes " + (names.isEmpty() ? "none" : names));
        }
        if (!named.isEmpty()) {
            bindNamed(open);
        }
        return this;
    }

    private void bindNamed(boolean open) {
        List<String> names = parameterNames();
        Map<String, @Nullable Object> others = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable Object> argument : named.entrySet()) {
            int index = names.indexOf(argument.getKey());
            if (index < 0 && !open) {
                throw invalid(
                        "has no argument \"" + argument.getKey() + '"' + Spelling.suggestion(argument.getKey(), names));
            } else if (index < 0) {
                others.put(argument.getKey(), argument.getValue());
            } else if (has(index)) {
                throw invalid("is given \"" + argument.getKey() + "\" twice");
            } else {
                int given = positional.length;
                positional = Arrays.copyOf(positional, Math.max(given, index + 1));
                Arrays.fill(positional, given, positional.length, Frame.ABSENT);
                positional[index] = argument.getValue();
            }
        }
        named = others;
    }

    private List<String> parameterNames() {
        return Strings.split(parameters, ", ", -1);
    }

    public Scope scope() {
        return frame;
    }

    /** The number of positional arguments. */
    public int size() {
        return positional.length;
    }

    public boolean has(int index) {
        return index < positional.length && positional[index] != Frame.ABSENT;
    }

    /** Null where the argument was left out. */
    public @Nullable Object get(int index) {
        return has(index) ? positional[index] : null;
    }

    /** Fails where the argument was left out. */
    public @Nullable Object required(int index) {
        if (!has(index)) {
            List<String> names = parameterNames();
            throw invalid("needs "
                    + (index < names.size() && !parameters.isEmpty()
                            ? "its argument \"" + names.get(index) + '"'
                            : "more arguments"));
        }
        return positional[index];
    }

    public String text(int index) {
        return Values.text(required(index));
    }

    /** The fallback stands in for none too, here and in the other readers. */
    public String text(int index, String fallback) {
        return get(index) == null ? fallback : text(index);
    }

    public int integer(int index) {
        return Numbers.index(required(index));
    }

    public int integer(int index, int fallback) {
        return get(index) == null ? fallback : integer(index);
    }

    public boolean flag(int index, boolean fallback) {
        return get(index) == null ? fallback : Values.truth(get(index));
    }

    /** What a loop over the argument would go through. */
    public List<?> items(int index) {
        List<?> items = Sequences.items(required(index));
        frame.render().spend(items.size());
        return items;
    }

    /** The positional arguments from this one on. */
    public List<@Nullable Object> from(int index) {
        return Arrays.asList(positional).subList(Math.min(index, positional.length), positional.length);
    }

    /** The arguments given by name that {@link #expect} has not placed, in order. */
    public Map<String, @Nullable Object> named() {
        return named;
    }

    /** Refuses to make a text that would be longer than templates may. */
    public void checkLength(long characters) {
        Limits.checkText(characters);
    }

    /** A problem whose message starts with the function's name. */
    public ProblemException invalid(String complaint) {
        return new ProblemException(Code.VALUE_INVALID, '"' + function + "\" " + complaint);
    }

    @Nullable
    String textOrNull(int index) {
        return get(index) == null ? null : text(index);
    }

    Frame frame() {
        return frame;
    }

    @Nullable
    Undefined firstMissing() {
        for (Object value : positional) {
            if (value instanceof Undefined missing && !missing.isBlank()) {
                return missing;
            }
        }
        if (!named.isEmpty()) {
            for (Object value : named.values()) {
                if (value instanceof Undefined missing && !missing.isBlank()) {
                    return missing;
                }
            }
        }
        return null;
    }

    /** Makes none of each absent optional field but the subject: a total must not vanish for want of a locale. */
    void omitOptional() {
        for (int i = 1; i < positional.length; i++) {
            if (positional[i] instanceof Undefined missing && missing.isOptional()) {
                positional[i] = missing.standIn();
            }
        }
        Map<String, @Nullable Object> given = new LinkedHashMap<>();
        named.forEach((name, value) -> given.put(
                name, value instanceof Undefined missing && missing.isOptional() ? missing.standIn() : value));
        named = given;
    }

    /** The same call, with each missing positional argument as Jinja would see it. */
    Arguments withStandIns() {
        @Nullable Object[] values = positional.clone();
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Undefined missing) {
                values[i] = Objects.requireNonNullElse(missing.standIn(), "");
            }
        }
        return new Arguments(function, frame, values, named);
    }
}
