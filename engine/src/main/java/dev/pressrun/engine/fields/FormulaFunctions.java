package dev.pressrun.engine.fields;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The operators and functions of a formula field. Yes and no are 1 and 0. */
final class FormulaFunctions {
    static final Set<String> NAMES = Set.of(
            "ABS", "AND", "AVERAGE", "COUNT", "FALSE", "IF", "INT", "MAX", "MIN", "MOD", "NOT", "OR", "PRODUCT",
            "ROUND", "SIGN", "SUM", "TRUE");

    private static final MathContext DIGITS = MathContext.DECIMAL128;
    private static final int MAX_MAGNITUDE = 308;

    private FormulaFunctions() {}

    static boolean takes(String name, int count) {
        return switch (name) {
            case "TRUE", "FALSE" -> count == 0;
            case "ABS", "INT", "NOT", "SIGN" -> count == 1;
            case "MOD", "ROUND" -> count == 2;
            case "IF" -> count == 3;
            default -> count > 0;
        };
    }

    static BigDecimal apply(String name, List<BigDecimal> values) {
        try {
            BigDecimal result = calculate(name, values);
            if (result.signum() != 0 && Math.abs(result.precision() - result.scale()) > MAX_MAGNITUDE) {
                throw new ArithmeticException("the result is out of range");
            }
            return result.signum() == 0 ? BigDecimal.ZERO : result;
        } catch (ArithmeticException | NumberFormatException e) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "the formula cannot work out " + name + " of " + values + ": " + e.getMessage());
        }
    }

    private static BigDecimal calculate(String name, List<BigDecimal> values) {
        BigDecimal a = values.isEmpty() ? BigDecimal.ZERO : values.get(0);
        BigDecimal b = values.size() < 2 ? BigDecimal.ZERO : values.get(1);
        return switch (name) {
            case "+", "SUM" -> values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            case "*", "PRODUCT" ->
                values.stream().reduce(BigDecimal.ONE, (product, factor) -> product.multiply(factor, DIGITS));
            case "-" -> a.subtract(b);
            case "/" -> a.divide(b, DIGITS);
            case "^" ->
                b.stripTrailingZeros().scale() <= 0
                        ? a.pow(b.intValueExact(), DIGITS)
                        : BigDecimal.valueOf(Math.pow(a.doubleValue(), b.doubleValue()));
            case "ABS" -> a.abs();
            case "INT" -> a.setScale(0, RoundingMode.DOWN);
            case "SIGN" -> BigDecimal.valueOf(a.signum());
            case "MOD" -> a.remainder(b);
            case "ROUND" ->
                a.setScale(Math.max(-MAX_MAGNITUDE, Math.min(MAX_MAGNITUDE, b.intValue())), RoundingMode.HALF_UP);
            case "MIN" -> Collections.min(values);
            case "MAX" -> Collections.max(values);
            case "COUNT" -> BigDecimal.valueOf(values.size());
            case "AVERAGE" -> calculate("SUM", values).divide(BigDecimal.valueOf(values.size()), DIGITS);
            default -> holds(name, values, a.compareTo(b)) ? BigDecimal.ONE : BigDecimal.ZERO;
        };
    }

    private static boolean holds(String name, List<BigDecimal> values, int order) {
        return switch (name) {
            case "TRUE", "FALSE" -> name.equals("TRUE");
            case "AND" -> values.stream().allMatch(value -> value.signum() != 0);
            case "OR" -> values.stream().anyMatch(value -> value.signum() != 0);
            case "NOT" -> order == 0;
            default -> Comparison.holds(name, order);
        };
    }
}
