package dev.pressrun.engine.jinja.python;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;

/**
 * Python's format specification, {@code [[fill]align][sign][#][0][width][,][.precision][type]}. A character that was
 * left out is {@link #NONE}, a precision -1.
 */
public record FormatSpec(
        String fill, char align, char sign, boolean alternate, int width, char grouping, int precision, char type) {
    public static final char NONE = 0;
    private static final int MAX_WIDTH = 10_000;

    public FormatSpec {
        if (width > MAX_WIDTH || precision > MAX_WIDTH) {
            throw new ProblemException(Code.LIMIT_EXCEEDED, "a width or precision is over the limit of " + MAX_WIDTH);
        }
    }

    public static FormatSpec parse(String spec) {
        Cursor cursor = new Cursor(spec, 0);
        int fillEnd = spec.isEmpty() ? 0 : spec.offsetByCodePoints(0, 1);
        String fill = "";
        if (fillEnd < spec.length() && "<>^=".indexOf(spec.charAt(fillEnd)) >= 0) {
            fill = spec.substring(0, fillEnd);
            cursor = new Cursor(spec, fillEnd);
        }
        char align = cursor.take("<>^=");
        char sign = cursor.take("+- ");
        boolean alternate = cursor.take("#") != NONE;
        boolean zeros = cursor.take("0") != NONE;
        int width = cursor.number();
        char grouping = cursor.take(",_");
        int precision = cursor.take(".") == NONE ? -1 : cursor.number();
        char type = cursor.take("bcdeEfFgGnosxX%");
        if (cursor.position() < spec.length()) {
            throw new ProblemException(
                    Code.VALUE_INVALID, "\"" + spec + "\" is not a format, such as \",.2f\" or \">8\"");
        }
        return new FormatSpec(
                fill.isEmpty() ? (zeros ? "0" : " ") : fill,
                zeros && align == NONE ? '=' : align,
                sign,
                alternate,
                width,
                grouping,
                precision,
                type);
    }

    /** Whether only a number can be written so. */
    public boolean needsNumber() {
        return (type != NONE && type != 's') || sign != NONE || grouping != NONE;
    }

    public boolean needsWholeNumber() {
        return "bcdoxX".indexOf(type) >= 0;
    }

    public String format(String text) {
        String cut = precision >= 0 && precision < Strings.length(text) ? Strings.substring(text, 0, precision) : text;
        return Strings.pad(cut, width, fill, align == NONE || align == '=' ? '<' : align);
    }

    /** Formats a number; {@code whole} tells Python's int from its float. */
    public String format(BigDecimal number, boolean whole) {
        String digits = digits(number.abs(), whole);
        // An amount that rounds to nothing gets no minus, although Python gives it one.
        boolean negative = number.signum() < 0 && !isZero(digits);
        String prefix = (negative ? "-" : sign == '+' || sign == ' ' ? String.valueOf(sign) : "")
                + (alternate && "boxX".indexOf(type) >= 0 ? "0" + type : "");
        boolean zeroPadded = align == '=' && fill.equals("0");
        String body = grouping == NONE ? digits : grouped(digits, zeroPadded ? width - prefix.length() : 0);
        if (Character.isUpperCase(type)) {
            body = Casing.upper(body);
        }
        return align == '='
                ? prefix + Strings.pad(body, width - prefix.length(), fill, '>')
                : Strings.pad(prefix + body, width, fill, align == NONE ? '>' : align);
    }

    private static boolean isZero(String digits) {
        return Strings.strip(digits, "0.%", true, false).isEmpty();
    }

    private String digits(BigDecimal number, boolean whole) {
        int places = precision < 0 ? 6 : precision;
        return switch (type) {
            case 'f', 'F' -> Decimals.fixed(number, places) + (alternate && places == 0 ? "." : "");
            case '%' -> Decimals.fixed(number.movePointRight(2), places) + "%";
            case 'e', 'E' -> Decimals.scientific(number, places);
            case 'g', 'G' -> Decimals.general(number, Math.max(1, places), alternate);
            case 'b' -> number.toBigInteger().toString(2);
            case 'o' -> number.toBigInteger().toString(8);
            case 'x', 'X' -> number.toBigInteger().toString(16);
            case 'c' ->
                Character.toString(
                        number.min(BigDecimal.valueOf(Character.MAX_CODE_POINT)).intValue());
            case 'd' -> Strings.pad(number.toBigInteger().toString(), precision, "0", '>');
            case 'n' -> whole ? number.toPlainString() : Decimals.general(number, Math.max(1, places), false);
            default -> whole ? number.toPlainString() : untyped(number);
        };
    }

    private String untyped(BigDecimal number) {
        if (precision < 0) {
            return Decimals.shortest(number);
        }
        int digits = Math.max(1, precision);
        String general = Decimals.general(number, digits, false);
        if (general.contains(".") || general.contains("e")) {
            return general;
        }
        BigDecimal rounded = new BigDecimal(general).stripTrailingZeros();
        return general.length() < digits ? general + ".0" : Decimals.scientific(rounded, rounded.precision() - 1);
    }

    private String grouped(String digits, int minimumLength) {
        int size = "boxX".indexOf(type) >= 0 ? 4 : 3;
        int end = 0;
        while (end < digits.length() && (size == 4 || Character.isDigit(digits.charAt(end)))) {
            end++;
        }
        StringBuilder reversed = new StringBuilder();
        for (int i = 0; i < end || reversed.length() + digits.length() - end < minimumLength; i++) {
            if (i > 0 && i % size == 0) {
                reversed.append(grouping);
            }
            reversed.append(i < end ? digits.charAt(end - 1 - i) : '0');
        }
        return reversed.reverse().append(digits, end, digits.length()).toString();
    }
}
