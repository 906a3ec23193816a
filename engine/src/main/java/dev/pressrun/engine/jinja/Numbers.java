package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Decimals;
import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.value.Cell;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers are {@code Long} or {@code BigInteger} where Python has an int, and {@code BigDecimal} for its float. */
final class Numbers {
    /** Quotients have 34 digits; the last few are noise once they have been multiplied back. */
    private static final MathContext SETTLED = new MathContext(28, RoundingMode.HALF_UP);

    private Numbers() {}

    /** The number that a value is in arithmetic, or null. Plain text is none, as in Python. */
    static @Nullable Number of(@Nullable Object value) {
        if (value instanceof Long || value instanceof BigDecimal || value instanceof BigInteger) {
            return (Number) value;
        } else if (value instanceof Cell cell) {
            return asWritten(cell.number());
        } else if (value instanceof Boolean flag) {
            return flag ? 1L : 0L;
        } else if (value instanceof Double || value instanceof Float) {
            return Double.isFinite(((Number) value).doubleValue()) ? new BigDecimal(value.toString()) : null;
        } else if (value instanceof Number number) {
            return number.longValue();
        }
        return value instanceof CustomValue custom ? asWritten(custom.number()) : null;
    }

    private static @Nullable Number asWritten(@Nullable BigDecimal number) {
        return number == null || number.scale() > 0
                ? number
                : whole(checked(number).toBigInteger());
    }

    /** Reads text as Python's {@code int} or {@code float} would; null if neither could. */
    static @Nullable Number parse(String text) {
        String digits = Strings.strip(text, null, true, true);
        if (digits.isEmpty()
                || digits.length() > Limits.DIGITS
                || !mayEndNumber(digits.charAt(digits.length() - 1))
                || digits.startsWith("_")) {
            return null;
        }
        try {
            BigDecimal number = new BigDecimal(digits.replace("_", ""));
            return Math.abs((long) number.scale()) > Limits.DIGITS ? null : asWritten(number);
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static boolean mayEndNumber(char last) {
        return Character.isDigit(last) || last == '.';
    }

    static Number whole(BigInteger number) {
        if (number.bitLength() < Long.SIZE) {
            return number.longValue();
        }
        Limits.checkDigits(number.bitLength() * 3L / 10);
        return number;
    }

    static BigDecimal decimal(Number number) {
        if (number instanceof BigDecimal decimal) {
            return checked(decimal);
        } else if (number instanceof BigInteger big) {
            return new BigDecimal(big);
        } else if (number instanceof Double || number instanceof Float) {
            return Values.number(number);
        }
        return BigDecimal.valueOf(number.longValue());
    }

    /** The number to compare, round or show: a third times three is one. */
    static BigDecimal settled(Number number) {
        BigDecimal decimal = decimal(number);
        return decimal.scale() > 16 && decimal.precision() > SETTLED.getPrecision() ? decimal.round(SETTLED) : decimal;
    }

    /** A few bytes such as {@code 1e999999999} must not become a billion digits. */
    static BigDecimal checked(BigDecimal number) {
        Limits.checkDigits(Math.abs((long) number.precision() - number.scale()));
        return number;
    }

    static int compare(Number left, Number right) {
        return left instanceof Long a && right instanceof Long b
                ? Long.compare(a, b)
                : settled(left).compareTo(settled(right));
    }

    /** A count or position; one beyond the range of int is as good as the nearest that is not. */
    static int index(@Nullable Object value) {
        long number = integer(value);
        return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, number));
    }

    static long integer(@Nullable Object value) {
        if (value instanceof Long number) {
            return number;
        }
        BigDecimal number = Values.numberOrNull(value);
        if (number == null || !isWhole(number)) {
            throw Values.isNot("a whole number", value);
        }
        return number.min(BigDecimal.valueOf(Long.MAX_VALUE))
                .max(BigDecimal.valueOf(-Long.MAX_VALUE))
                .longValue();
    }

    static boolean isWhole(BigDecimal number) {
        return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
    }

    static String text(Number number) {
        return number instanceof BigDecimal decimal ? Decimals.shortest(checked(decimal)) : number.toString();
    }
}
