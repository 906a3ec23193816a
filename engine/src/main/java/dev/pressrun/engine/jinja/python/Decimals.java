package dev.pressrun.engine.jinja.python;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes decimals as Python writes floats, but from their exact value and rounding half up. */
public final class Decimals {
    private static final int FLOAT_DIGITS = 16;

    private Decimals() {}

    /** As {@code str(x)}: at least one decimal, and no more digits of an endless fraction than a float has. */
    public static String shortest(BigDecimal number) {
        BigDecimal shown = number;
        if (number.scale() > FLOAT_DIGITS && number.precision() > FLOAT_DIGITS + 1) {
            int digits = Math.max(FLOAT_DIGITS, exponent(number) + 3);
            shown = number.round(new MathContext(digits, RoundingMode.HALF_UP));
        }
        shown = shown.stripTrailingZeros();
        int exponent = exponent(shown);
        if (exponent < -4 || (exponent >= FLOAT_DIGITS && shown.scale() <= 0)) {
            return scientific(shown, shown.precision() - 1);
        }
        return shown.scale() > 0 ? shown.toPlainString() : shown.toPlainString() + ".0";
    }

    static String fixed(BigDecimal number, int places) {
        return number.setScale(places, RoundingMode.HALF_UP).toPlainString();
    }

    static String scientific(BigDecimal number, int places) {
        BigDecimal rounded = number.round(new MathContext(places + 1, RoundingMode.HALF_UP));
        int exponent = exponent(rounded);
        return fixed(rounded.scaleByPowerOfTen(-exponent), places)
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    /** The {@code g} format. */
    static String general(BigDecimal number, int digits, boolean keepZeros) {
        BigDecimal rounded =
                number.round(new MathContext(digits, RoundingMode.HALF_UP)).stripTrailingZeros();
        int exponent = exponent(rounded);
        if (exponent < -4 || exponent >= digits) {
            return scientific(rounded, (keepZeros ? digits : rounded.precision()) - 1);
        }
        return keepZeros ? fixed(rounded, digits - 1 - exponent) : rounded.toPlainString();
    }

    private static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
    }
}
