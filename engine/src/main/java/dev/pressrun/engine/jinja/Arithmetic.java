package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Operator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Exact arithmetic on numbers, with Python's rules for signs and for which results are whole. */
final class Arithmetic {
    private static final MathContext QUOTIENT = new MathContext(34, RoundingMode.HALF_UP);

    /** Keeps compound interest from growing by digits at every turn. */
    private static final MathContext PRODUCT = new MathContext(100, RoundingMode.HALF_UP);

    private Arithmetic() {}

    static Number apply(Operator operator, Number left, Number right) {
        if (left instanceof Long a && right instanceof Long b && isSmall(a) && isSmall(b)) {
            Long result = small(operator, a, b);
            if (result != null) {
                return result;
            }
        }
        BigDecimal b = Numbers.decimal(right);
        BigDecimal a = Numbers.decimal(left);
        boolean whole = !(left instanceof BigDecimal || right instanceof BigDecimal)
                && operator != Operator.DIVIDE
                && !(operator == Operator.POWER && b.signum() < 0);
        MathContext context = whole ? MathContext.UNLIMITED : PRODUCT;
        BigDecimal result =
                switch (operator) {
                    case ADD -> a.add(b);
                    case SUBTRACT -> a.subtract(b);
                    case MULTIPLY -> a.multiply(b, context);
                    case DIVIDE -> a.divide(divisor(b), QUOTIENT);
                    case FLOOR_DIVIDE -> floorQuotient(a, b);
                    case MODULO ->
                        Numbers.settled(a).subtract(floorQuotient(a, b).multiply(b));
                    case POWER -> power(a, b, context);
                    default -> throw new IllegalArgumentException(operator.name());
                };
        return whole ? Numbers.whole(result.toBigInteger()) : Numbers.checked(result);
    }

    /** Small enough that no product overflows. */
    private static boolean isSmall(long number) {
        return number == (int) number;
    }

    private static @Nullable Long small(Operator operator, long a, long b) {
        return switch (operator) {
            case ADD -> Long.valueOf(a + b);
            case SUBTRACT -> Long.valueOf(a - b);
            case MULTIPLY -> Long.valueOf(a * b);
            case FLOOR_DIVIDE -> b == 0 ? null : Long.valueOf(Math.floorDiv(a, b));
            case MODULO -> b == 0 ? null : Long.valueOf(Math.floorMod(a, b));
            default -> null;
        };
    }

    private static BigDecimal floorQuotient(BigDecimal a, BigDecimal b) {
        return Numbers.settled(a).divide(divisor(b), 0, RoundingMode.FLOOR);
    }

    private static BigDecimal divisor(BigDecimal number) {
        if (number.signum() == 0) {
            throw Values.invalid("division by zero");
        }
        return number;
    }

    private static BigDecimal power(BigDecimal base, BigDecimal exponent, MathContext context) {
        if (base.signum() == 0 && exponent.signum() > 0) {
            return BigDecimal.ZERO;
        }
        if (!Numbers.isWhole(exponent)) {
            double result = StrictMath.pow(base.doubleValue(), exponent.doubleValue());
            if (!Double.isFinite(result)) {
                throw Values.invalid(base + " to the power of " + exponent + " is not a number");
            }
            return BigDecimal.valueOf(result);
        }
        int times = exponent.abs().min(BigDecimal.valueOf(999_999_999)).intValue();
        if (base.signum() != 0) {
            double magnitude = Math.abs(Math.log10(base.abs().doubleValue()));
            Limits.checkDigits((long) (Math.min(magnitude, Limits.DIGITS) * times));
        }
        BigDecimal result = base.pow(times, context);
        return exponent.signum() < 0 ? BigDecimal.ONE.divide(divisor(result), QUOTIENT) : result;
    }
}
