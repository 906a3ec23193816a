package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The compiled arguments of a call. */
final class ArgumentList {
    private final String function;
    private final List<Expr.Argument> written;
    private final Evaluator[] values;
    private final boolean allPositional;

    ArgumentList(String function, List<Expr.Argument> written, Evaluator[] values) {
        this.function = function;
        this.written = written;
        this.values = values;
        boolean positional = true;
        for (Expr.Argument argument : written) {
            positional &= argument.isPositional();
        }
        allPositional = positional;
    }

    /** Evaluates them, after the subject unless that is {@link Frame#ABSENT}. */
    Arguments evaluate(Frame frame, @Nullable Object subject) {
        int offset = subject == Frame.ABSENT ? 0 : 1;
        @Nullable Object[] all = new Object[offset + values.length];
        if (offset > 0) {
            all[0] = subject;
        }
        for (int i = 0; i < values.length; i++) {
            all[offset + i] = values[i].evaluate(frame);
        }
        return allPositional ? new Arguments(function, frame, all, Map.of()) : sorted(frame, all, offset);
    }

    private Arguments sorted(Frame frame, @Nullable Object[] all, int offset) {
        List<@Nullable Object> positional = new ArrayList<>(Arrays.asList(all).subList(0, offset));
        Map<String, @Nullable Object> named = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            Object value = all[offset + i];
            String name = written.get(i).name();
            switch (name) {
                case "" -> positional.add(value);
                case "*" -> positional.addAll(Sequences.items(value));
                case "**" -> {
                    for (Object entry : ValueFilter.pairs(value)) {
                        named.put(Values.text(((Tuple) entry).get(0)), ((Tuple) entry).get(1));
                    }
                }
                default -> named.put(name, value);
            }
        }
        frame.render().spend((positional.size() + named.size()) / 8);
        return new Arguments(function, frame, positional.toArray(), named);
    }
}
