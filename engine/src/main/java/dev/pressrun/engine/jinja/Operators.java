package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Operator;
import dev.pressrun.engine.value.Cell;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arithmetic signs on values of any kind. */
final class Operators {
    private Operators() {}

    static @Nullable Object apply(Operator operator, @Nullable Object left, @Nullable Object right, Frame frame) {
        if (isPlainNumber(left) && isPlainNumber(right)) {
            return Arithmetic.apply(
                    operator, (Number) Objects.requireNonNull(left), (Number) Objects.requireNonNull(right));
        }
        if (left instanceof Undefined || right instanceof Undefined) {
            return withMissing(operator, left, right);
        }
        Object result = custom(operator, left, right);
        if (result == null) {
            result = onText(operator, left, right, frame);
        }
        if (result == null) {
            result = onNumbersOrDates(operator, left, right);
        }
        if (result == null) {
            result = onSequences(operator, left, right, frame.render());
        }
        if (result == null) {
            boolean joining = operator == Operator.ADD && (Values.isText(left) || Values.isText(right));
            throw Values.invalid("cannot work out " + Values.describe(left) + " " + operator.sign() + " "
                    + Values.describe(right) + (joining ? "; ~ joins text, and |float makes a number of it" : ""));
        }
        frame.render().handle(result);
        return result;
    }

    static Object concatenate(@Nullable Object left, @Nullable Object right, Render render) {
        Undefined missing = firstMissing(left, right);
        String a = textOrStandIn(left);
        String b = textOrStandIn(right);
        Limits.checkText((long) a.length() + b.length());
        String joined = a.concat(b);
        render.handle(joined);
        return missing == null ? joined : missing.standingFor(joined);
    }

    static @Nullable Object custom(Operator operator, @Nullable Object left, @Nullable Object right) {
        Object result = left instanceof CustomValue custom ? custom.operate(operator.sign(), right, true) : null;
        return result == null && right instanceof CustomValue custom
                ? custom.operate(operator.sign(), left, false)
                : result;
    }

    private static boolean isPlainNumber(@Nullable Object value) {
        return value instanceof Long || value instanceof BigDecimal;
    }

    private static @Nullable Undefined firstMissing(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Undefined missing && !missing.isBlank()) {
            return missing;
        }
        return right instanceof Undefined missing && !missing.isBlank() ? missing : null;
    }

    private static String textOrStandIn(@Nullable Object value) {
        return Values.text(value instanceof Undefined missing ? missing.standIn() : value);
    }

    private static Object withMissing(Operator operator, @Nullable Object left, @Nullable Object right) {
        Undefined missing = firstMissing(left, right);
        if (missing == null) {
            throw Undefined.BLANK.problem();
        }
        boolean joining = operator == Operator.ADD && (startsText(left, right) || startsText(right, left));
        if (!joining) {
            return missing.standingFor(null);
        }
        String joined = textOrStandIn(left) + textOrStandIn(right);
        Limits.checkText(joined.length());
        return missing.standingFor(joined);
    }

    /** Text that has been joined with a missing field is still text, to which a cell or another such field can be added. */
    private static boolean startsText(@Nullable Object value, @Nullable Object other) {
        return value instanceof String
                || (value instanceof Undefined missing
                        && missing.standIn() instanceof String
                        && (Values.isText(other) || other instanceof Undefined));
    }

    private static @Nullable Object onText(
            Operator operator, @Nullable Object left, @Nullable Object right, Frame frame) {
        if (operator == Operator.MODULO && Values.isText(left) && Numbers.of(left) == null && !Values.isBlank(left)) {
            return PercentFormat.apply(Values.text(left), right, frame);
        }
        if (operator != Operator.ADD || !Values.isText(left) || !Values.isText(right)) {
            return null;
        }
        // Two cells are joined only if neither could be meant as a number: 12 + "n/a" must not print 12n/a.
        boolean summing =
                left instanceof Cell a && right instanceof Cell b && (a.number() != null || b.number() != null);
        return summing ? null : concatenate(left, right, frame.render());
    }

    private static @Nullable Object onNumbersOrDates(Operator operator, @Nullable Object left, @Nullable Object right) {
        Number a = Numbers.of(left);
        Number b = Numbers.of(right);
        if (a != null && b != null) {
            return Arithmetic.apply(operator, a, b);
        }
        if (operator != Operator.ADD && operator != Operator.SUBTRACT) {
            return null;
        }
        // Text is a date only beside another date: "2027-01-31" + 1 is more likely a slip than a sum.
        Temporal from = a == null && !(left instanceof String && b != null) ? Values.dateOrNull(left) : null;
        Temporal other = b == null && !(right instanceof String && a != null) ? Values.dateOrNull(right) : null;
        if (from != null && b != null) {
            return Dates.plusDays(from, operator == Operator.ADD ? Numbers.integer(b) : -Numbers.integer(b));
        } else if (operator == Operator.ADD) {
            return a != null && other != null ? Dates.plusDays(other, Numbers.integer(a)) : null;
        }
        return from != null && other != null ? Dates.daysBetween(other, from) : null;
    }

    private static @Nullable Object onSequences(
            Operator operator, @Nullable Object left, @Nullable Object right, Render render) {
        if (operator == Operator.ADD && left instanceof List<?> a && right instanceof List<?> b) {
            List<@Nullable Object> joined = Sequences.sized((long) a.size() + b.size(), render);
            joined.addAll(a);
            joined.addAll(b);
            return Sequences.like(a, joined);
        }
        if (operator != Operator.MULTIPLY) {
            return null;
        }
        if (Numbers.of(right) instanceof Long times) {
            return repeated(left, Math.max(0, Numbers.index(times)), render);
        }
        return Numbers.of(left) instanceof Long times
                ? repeated(right, Math.max(0, Numbers.index(times)), render)
                : null;
    }

    /** A cell is never repeated: one that holds "n/a" in a column of prices is a fault in the data. */
    private static @Nullable Object repeated(@Nullable Object value, int times, Render render) {
        if (value instanceof String || value instanceof Fragment) {
            String text = Values.text(value);
            Limits.checkText((long) text.length() * times);
            return text.repeat(times);
        } else if (value instanceof List<?> list) {
            List<@Nullable Object> repeated = Sequences.sized((long) list.size() * times, render);
            for (int i = 0; i < times && !list.isEmpty(); i++) {
                repeated.addAll(list);
            }
            return Sequences.like(list, repeated);
        }
        return null;
    }
}
