package dev.pressrun.engine.fields;

import dev.pressrun.engine.jinja.Dates;
import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.TypedCell;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The condition of IF, SKIPIF, NEXTIF and COMPARE: numbers and dates compare as such, and all else as text. */
final class Comparison implements Expression {
    private static final Set<String> OPERATORS = Set.of("=", "<>", "<", "<=", ">", ">=");

    private final Expression left;
    private final String operator;
    private final Expression right;

    /** Only the template's own text may hold wildcards; an asterisk in the data is an asterisk. */
    private final boolean wildcards;

    /** What a date picture has written is text: read back, 27.03.04 or 03/04/2027 might be another day. */
    private final boolean pictured;

    Comparison(FieldCode code, Expression left, Expression right) {
        this.left = left;
        this.right = right;
        operator = code.literal(code.arguments().get(1));
        if (!OPERATORS.contains(operator)) {
            throw FieldCompiler.refusal(code, "compares with " + operator + "; use one of = <> < <= > >=");
        }
        String pattern = code.literal(Expressions.argument(code, 2));
        wildcards = isEquality() && (pattern.contains("*") || pattern.contains("?"));
        pictured = code.arguments().stream()
                .limit(3)
                .flatMap(token -> code.nestedIn(token).stream())
                .anyMatch(field -> field.option('@').isPresent());
    }

    /** How many arguments the condition takes: three, or one where there is no operator. */
    static int length(FieldCode code) {
        FieldCode.Token second = Expressions.argument(code, 1);
        return !second.quoted() && code.literal(second).matches("!?[=<>]+") ? 3 : 1;
    }

    @Override
    public Object evaluate(Scope scope) {
        Object one = left.evaluate(scope);
        Object other = right.evaluate(scope);
        int order = wildcards ? (matches(Values.text(one), Values.text(other)) ? 0 : 1) : order(one, other, scope);
        return holds(operator, order);
    }

    static boolean holds(String operator, int order) {
        return switch (operator) {
            case "=" -> order == 0;
            case "<>" -> order != 0;
            case "<" -> order < 0;
            case "<=" -> order <= 0;
            case ">" -> order > 0;
            default -> order >= 0;
        };
    }

    private boolean isEquality() {
        return operator.equals("=") || operator.equals("<>");
    }

    private int order(@Nullable Object one, @Nullable Object other, Scope scope) {
        String oneText = Values.text(one);
        String otherText = Values.text(other);
        if (oneText.equals(otherText)) {
            return 0;
        }
        // Word sees a yes as True, TRUE, 1 or -1, depending on how it was connected to the data.
        Object typed = one instanceof TypedCell cell ? cell.value() : one;
        Boolean said = typed instanceof Boolean
                ? Column.named("").cell(otherText.replace("-1", "1")).yesOrNo()
                : null;
        if (said != null) {
            return Boolean.compare(Boolean.TRUE.equals(typed), said);
        }
        BigDecimal otherNumber = Readings.numberOrNull(other, scope);
        BigDecimal oneNumber = otherNumber == null ? null : Readings.numberOrNull(one, scope);
        if (oneNumber != null && otherNumber != null) {
            return oneNumber.compareTo(otherNumber);
        }
        boolean byCalendar = !pictured && (!isEquality() || one instanceof Temporal || other instanceof Temporal);
        Integer order = byCalendar ? calendarOrder(one, other, scope) : null;
        return order != null ? order : oneText.compareTo(otherText);
    }

    /** Null unless both are dates, or both are times of day. */
    private static @Nullable Integer calendarOrder(@Nullable Object one, @Nullable Object other, Scope scope) {
        Temporal second = Values.isBlank(one) ? null : Readings.dateOrNull(other, "IF", scope);
        Temporal first = second == null ? null : Readings.dateOrNull(one, "IF", scope);
        return first == null || second == null ? null : Dates.compare(first, second);
    }

    /** Goes back only to the last asterisk, so that no pattern takes more than the product of the lengths. */
    private static boolean matches(String subject, String wildcards) {
        int[] text = subject.codePoints().toArray();
        int[] pattern = wildcards.codePoints().toArray();
        int at = 0;
        int step = 0;
        int star = -1;
        int resume = 0;
        while (at < text.length) {
            if (step < pattern.length && pattern[step] == '*') {
                star = step++;
                resume = at;
            } else if (step < pattern.length && (pattern[step] == '?' || pattern[step] == text[at])) {
                step++;
                at++;
            } else if (star >= 0) {
                step = star + 1;
                at = ++resume;
            } else {
                return false;
            }
        }
        return Arrays.stream(pattern, step, pattern.length).allMatch(c -> c == '*');
    }
}
