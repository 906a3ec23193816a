package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Operator;
import dev.pressrun.engine.value.Cell;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The comparing signs, {@code in} among them. */
final class Comparisons {
    /** Looking at this many items of a list counts as one step. */
    private static final int ITEMS_PER_STEP = 4;

    private Comparisons() {}

    static boolean holds(Operator operator, @Nullable Object left, @Nullable Object right, Render render) {
        if (left instanceof List<?> list && !(right instanceof Undefined)) {
            render.spend(list.size() / ITEMS_PER_STEP);
        }
        render.handle(left);
        return switch (operator) {
            case EQUAL -> Equality.holds(left, right);
            case UNEQUAL -> !Equality.holds(left, right);
            case IN -> contains(right, left, render);
            case NOT_IN -> !contains(right, left, render);
            default -> ordered(operator, left, right);
        };
    }

    private static boolean ordered(Operator operator, @Nullable Object left, @Nullable Object right) {
        Object a = present(left);
        Object b = present(right);
        if (a instanceof Undefined || b instanceof Undefined) {
            return false;
        }
        if (Operators.custom(operator, a, b) instanceof Boolean answer) {
            return answer;
        }
        int order = compare(a, b);
        return switch (operator) {
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            default -> order >= 0;
        };
    }

    /** As in Jinja, a missing field is neither more nor less than anything: asking is an error. */
    private static @Nullable Object present(@Nullable Object value) {
        if (value instanceof Undefined missing) {
            missing.reach();
            if (missing.standIn() != null) {
                return missing.standIn();
            }
            missing.require();
        }
        return value;
    }

    static int compare(@Nullable Object left, @Nullable Object right) {
        if (left instanceof String a && right instanceof String b) {
            return a.compareTo(b);
        } else if (left instanceof List<?> a && right instanceof List<?> b) {
            for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
                if (!Equality.holds(a.get(i), b.get(i))) {
                    return compare(a.get(i), b.get(i));
                }
            }
            return Integer.compare(a.size(), b.size());
        }
        Number a = number(left, right);
        Number b = number(right, left);
        if (a != null && b != null) {
            return Numbers.compare(a, b);
        }
        Temporal from = Values.dateOrNull(left);
        Temporal to = Values.dateOrNull(right);
        Integer order = from == null || to == null ? null : Dates.compare(from, to);
        if (order != null) {
            return order;
        }
        if (Values.isText(left) && Values.isText(right) && a == null && b == null && from == null && to == null) {
            return Values.text(left).compareTo(Values.text(right));
        }
        throw Values.invalid("cannot compare " + Values.describe(left) + " with " + Values.describe(right));
    }

    private static @Nullable Number number(@Nullable Object value, @Nullable Object other) {
        return value instanceof String text && other instanceof Cell ? Numbers.parse(text) : Numbers.of(value);
    }

    private static boolean contains(@Nullable Object container, @Nullable Object item, Render render) {
        if (container instanceof Undefined missing) {
            missing.reach();
            return contains(missing.standIn(), item, render);
        } else if (container instanceof Map<?, ?> map) {
            Object value = Dict.find(map, item);
            return value != Frame.ABSENT && !(value instanceof Undefined);
        } else if (Values.isText(container)) {
            if (item instanceof Undefined missing) {
                missing.reach();
                return false;
            }
            render.handle(container);
            render.search(container, item);
            return item != null && Values.text(container).contains(Values.text(item));
        }
        return indexOf(Sequences.items(container), item, render) >= 0;
    }

    static int indexOf(List<?> items, @Nullable Object item, Render render) {
        render.spend(items.size() / ITEMS_PER_STEP);
        for (int i = 0; i < items.size(); i++) {
            render.handle(item);
            if (Equality.holds(items.get(i), item)) {
                return i;
            }
        }
        return -1;
    }
}
