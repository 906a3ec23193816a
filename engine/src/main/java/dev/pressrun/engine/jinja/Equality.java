package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Operator;
import dev.pressrun.engine.value.Cell;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Python's {@code ==}, where a cell takes the kind of whatever it is compared with. */
final class Equality {
    /** Lists that hold each other many times over would take for ever to compare. */
    private long budget = Limits.STEPS;

    private Equality() {}

    static boolean holds(@Nullable Object left, @Nullable Object right) {
        if (left instanceof String a && right instanceof String b) {
            return a.equals(b);
        }
        return new Equality().equal(left, right);
    }

    private boolean equal(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Undefined || right instanceof Undefined) {
            return withMissing(left, right);
        } else if (left == right) {
            return true;
        } else if (left == null || right == null) {
            return false;
        } else if (left instanceof List<?> a) {
            return right instanceof List<?> b && (a instanceof Tuple) == (b instanceof Tuple) && lists(a, b);
        } else if (left instanceof Map<?, ?> a) {
            return right instanceof Map<?, ?> b && maps(a, b);
        } else if (Operators.custom(Operator.EQUAL, left, right) instanceof Boolean answer) {
            return answer;
        } else if (left instanceof Cell cell) {
            return cell(cell, right);
        } else if (right instanceof Cell cell) {
            return cell(cell, left);
        } else if (Values.isText(left) && Values.isText(right)) {
            return Values.text(left).equals(Values.text(right));
        } else if (left instanceof Temporal || right instanceof Temporal) {
            return dates(left, right);
        }
        return numbers(left, right) || left.equals(right);
    }

    private boolean withMissing(@Nullable Object left, @Nullable Object right) {
        Object a = seen(left);
        Object b = seen(right);
        return (a instanceof Undefined || b instanceof Undefined)
                ? (a instanceof Undefined && b instanceof Undefined)
                : equal(a, b);
    }

    private static @Nullable Object seen(@Nullable Object value) {
        if (value instanceof Undefined missing) {
            missing.reach();
            return Objects.requireNonNullElse(missing.standIn(), missing);
        }
        return value;
    }

    private static boolean cell(Cell cell, Object other) {
        if (other instanceof Boolean flag) {
            return flag.equals(cell.yesOrNo());
        } else if (other instanceof Cell second) {
            return cell.text().equals(second.text()) || numbers(cell, second) || dates(cell, second);
        } else if (Values.isText(other)) {
            return cell.text().equals(Values.text(other)) || dates(cell, other);
        }
        return other instanceof Temporal ? dates(cell, other) : numbers(cell, other);
    }

    private static boolean numbers(Object left, Object right) {
        Number b = Numbers.of(right);
        Number a = b == null ? null : Numbers.of(left);
        return a != null && b != null && Numbers.compare(a, b) == 0;
    }

    private static boolean dates(Object left, Object right) {
        Temporal b = Values.dateOrNull(right);
        Temporal a = b == null ? null : Values.dateOrNull(left);
        return a != null && b != null && Objects.equals(Dates.compare(a, b), 0);
    }

    private boolean lists(List<?> left, List<?> right) {
        if (left.size() != right.size()) {
            return false;
        }
        spend(left.size());
        for (int i = 0; i < left.size(); i++) {
            if (!equal(left.get(i), right.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean maps(Map<?, ?> left, Map<?, ?> right) {
        if (left.size() != right.size()) {
            return false;
        }
        spend(left.size());
        for (Map.Entry<?, ?> entry : left.entrySet()) {
            Object other = Dict.find(right, entry.getKey());
            if (other == Frame.ABSENT || !equal(entry.getValue(), other)) {
                return false;
            }
        }
        return true;
    }

    private void spend(int items) {
        budget -= items;
        if (budget < 0) {
            throw Limits.exceeded("a comparison", Limits.STEPS, "steps");
        }
    }
}
