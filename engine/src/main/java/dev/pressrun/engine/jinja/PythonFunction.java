package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Operator;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Python's own functions, for formulas. */
enum PythonFunction implements Builtin {
    ABS,
    ALL,
    ANY,
    BOOL,
    FLOAT,
    INT,
    LEN,
    LIST,
    MAX,
    MIN,
    POW,
    ROUND,
    SET,
    SORTED,
    STR,
    SUM;

    @Override
    public String parameters() {
        return switch (this) {
            case MAX, MIN -> "*";
            case POW -> "base, exp";
            case ROUND -> "number, ndigits";
            case SORTED -> "iterable, reverse";
            case SUM -> "iterable, start";
            default -> "value";
        };
    }

    @Override
    public @Nullable Object apply(Arguments arguments) {
        Object value = arguments.required(0);
        Frame frame = arguments.frame();
        return switch (this) {
            case ABS -> NumberFilter.ABS.apply(arguments);
            case ALL -> arguments.items(0).stream().allMatch(Values::truth);
            case ANY -> arguments.items(0).stream().anyMatch(Values::truth);
            case BOOL -> Values.truth(value);
            case FLOAT -> Values.number(value);
            case INT -> Numbers.whole(Values.number(value).toBigInteger());
            case LEN -> ListFilter.length(value);
            case LIST -> ListFilter.LIST.apply(arguments);
            case MAX, MIN -> {
                List<?> items = arguments.size() == 1 ? arguments.items(0) : arguments.from(0);
                if (!arguments.named().isEmpty()) {
                    throw arguments.invalid("takes no argument by name");
                }
                yield OrderFilter.extreme(items, new SortKeys(items, null, true, frame.render()), this == MAX);
            }
            case POW -> Operators.apply(Operator.POWER, value, arguments.required(1), frame);
            case ROUND ->
                arguments.get(1) == null
                        ? Numbers.whole(Values.number(value)
                                .setScale(0, RoundingMode.HALF_UP)
                                .toBigInteger())
                        : NumberFilter.ROUND.apply(arguments);
            case SET -> OrderFilter.UNIQUE.apply(new Arguments("set", frame, new Object[] {value, true}, Map.of()));
            case SORTED ->
                new SortKeys(arguments.items(0), null, true, frame.render())
                        .sorted(arguments.items(0), arguments.flag(1, false));
            case STR -> Values.text(value);
            case SUM -> ListFilter.sum(arguments.items(0), arguments.has(1) ? arguments.get(1) : (Object) 0L, frame);
        };
    }
}
