package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.Cell;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a template's values as text, yes or no, numbers and dates, by the same rules as the language. */
public final class Values {
    private static final int QUOTED_LENGTH = 60;

    private Values() {}

    /** How the value prints. Null is nothing; a missing field fails the record, unless those are allowed. */
    public static String text(@Nullable Object value) {
        if (value instanceof String text) {
            return text;
        } else if (value instanceof Cell cell) {
            return cell.text();
        } else if (value == null) {
            return "";
        } else if (value instanceof Number number) {
            return Numbers.text(number);
        } else if (value instanceof Boolean flag) {
            return flag ? "True" : "False";
        } else if (value instanceof Undefined missing) {
            return missing.text();
        } else if (value instanceof Fragment fragment) {
            return fragment.text();
        } else if (value instanceof CustomValue custom) {
            return custom.text();
        } else if (value instanceof Temporal date) {
            return Dates.text(date, ' ');
        } else if (value instanceof List || value instanceof Map) {
            return Notation.python(value);
        } else if (value instanceof TemplateFunction) {
            throw new ProblemException(Code.VALUE_INVALID, "a function cannot be printed; call it with ()");
        }
        return value.toString();
    }

    /** Which branch the value takes. */
    public static boolean truth(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        } else if (value instanceof String text) {
            return !text.isEmpty();
        } else if (value instanceof Cell cell) {
            return cell.truth();
        } else if (value instanceof Number number) {
            return Numbers.decimal(number).signum() != 0;
        } else if (value instanceof Undefined missing) {
            missing.reach();
            return truth(missing.standIn());
        } else if (value instanceof List<?> list) {
            return !list.isEmpty();
        } else if (value instanceof Map<?, ?> map) {
            return !map.isEmpty();
        } else if (value instanceof Fragment fragment) {
            return fragment.hasContent();
        }
        return value instanceof CustomValue custom ? custom.truth() : value != null;
    }

    /** The value as a number, which text such as {@code 12.5} is too; fails if it is none. */
    public static BigDecimal number(@Nullable Object value) {
        BigDecimal number = numberOrNull(value);
        if (number == null) {
            throw isNot("a number", value);
        }
        return number;
    }

    public static @Nullable BigDecimal numberOrNull(@Nullable Object value) {
        Number number =
                value instanceof String || value instanceof Fragment ? Numbers.parse(text(value)) : Numbers.of(value);
        return number == null ? null : Numbers.settled(number);
    }

    /** The value as a date, a time or both, which ISO 8601 text is too; fails if it is none. */
    public static Temporal date(@Nullable Object value) {
        Temporal date = dateOrNull(value);
        if (date == null) {
            throw isNot("a date such as 2027-01-31", value);
        }
        return date;
    }

    public static @Nullable Temporal dateOrNull(@Nullable Object value) {
        if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        } else if (value instanceof Temporal date) {
            return date;
        } else if (value instanceof Cell cell) {
            return cell.date();
        }
        return value instanceof String text ? Dates.parse(text) : null;
    }

    /** Whether the value is missing, null, or text that shows nothing. */
    public static boolean isBlank(@Nullable Object value) {
        return value == null
                || value instanceof Undefined
                || ((value instanceof String || value instanceof Cell)
                        && text(value).isBlank());
    }

    /** Whether the values are equal, as {@code ==} has it. */
    public static boolean equal(@Nullable Object left, @Nullable Object right) {
        return Equality.holds(left, right);
    }

    /** The value as a message names it. */
    public static String describe(@Nullable Object value) {
        if (value == null || value instanceof Undefined) {
            return "an empty value";
        } else if (value instanceof List) {
            return "a list";
        } else if (value instanceof Map) {
            return "an object";
        } else if (value instanceof TemplateFunction) {
            return "a function";
        } else if (value instanceof Cell cell && cell.text().isBlank()) {
            return "an empty cell";
        }
        String text = text(value);
        String shown = Strings.length(text) > QUOTED_LENGTH ? Strings.substring(text, 0, QUOTED_LENGTH) + "…" : text;
        return isText(value) ? '"' + shown + '"' : shown;
    }

    static boolean isText(@Nullable Object value) {
        return value instanceof String || value instanceof Cell || value instanceof Fragment;
    }

    static ProblemException isNot(String wanted, @Nullable Object value) {
        return value instanceof Undefined missing ? missing.problem() : invalid(describe(value) + " is not " + wanted);
    }

    static ProblemException invalid(String message) {
        return new ProblemException(Code.VALUE_INVALID, message);
    }
}
