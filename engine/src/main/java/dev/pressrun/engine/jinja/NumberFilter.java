package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Jinja's filters on numbers. */
enum NumberFilter implements Builtin {
    ABS("x"),
    FILESIZEFORMAT("value, binary"),
    FLOAT("value, default"),
    INT("value, default, base"),
    ROUND("value, precision, method");

    private final String parameters;

    NumberFilter(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public String parameters() {
        return parameters;
    }

    @Override
    public @Nullable Object apply(Arguments arguments) {
        Object value = arguments.required(0);
        return switch (this) {
            case ABS -> sameKind(value, Values.number(value).abs());
            case FILESIZEFORMAT -> fileSize(Values.number(value), arguments.flag(1, false));
            case FLOAT -> orDefault(Values.numberOrNull(value), arguments, BigDecimal.ZERO);
            case INT -> orDefault(whole(value, arguments.integer(2, 10)), arguments, 0L);
            case ROUND -> round(value, arguments);
        };
    }

    private static @Nullable Object orDefault(@Nullable Number number, Arguments arguments, Number zero) {
        return number != null ? number : arguments.has(1) ? arguments.get(1) : zero;
    }

    /** Whole if the value was. */
    private static Number sameKind(@Nullable Object value, BigDecimal result) {
        Number original = value instanceof String text ? Numbers.parse(text) : Numbers.of(value);
        return original instanceof BigDecimal ? result : Numbers.whole(result.toBigInteger());
    }

    private static @Nullable Number whole(@Nullable Object value, int base) {
        if (base != 10 && Values.isText(value)) {
            String digits = Casing.lower(Values.text(value).strip()).replace("_", "");
            int prefixed =
                    digits.startsWith("0x") ? 16 : digits.startsWith("0o") ? 8 : digits.startsWith("0b") ? 2 : -1;
            int radix = base == 0 ? prefixed : base;
            String bare = radix > 0 && radix == prefixed ? digits.substring(2) : digits;
            if (!bare.isEmpty()
                    && bare.length() <= Limits.DIGITS
                    && bare.chars().allMatch(c -> Character.digit(c, radix) >= 0)) {
                return Numbers.whole(new BigInteger(bare, radix));
            }
        }
        BigDecimal number = Values.numberOrNull(value);
        return number == null ? null : Numbers.whole(number.toBigInteger());
    }

    private static Number round(@Nullable Object value, Arguments arguments) {
        int places = arguments.integer(1, 0);
        Limits.checkDigits(Math.abs(places));
        BigDecimal number = Values.number(value);
        return switch (arguments.text(2, "common")) {
            case "common" -> sameKind(value, number.setScale(places, RoundingMode.HALF_UP));
            case "ceil" -> number.setScale(places, RoundingMode.CEILING);
            case "floor" -> number.setScale(places, RoundingMode.FLOOR);
            default -> throw arguments.invalid("has the methods common, ceil and floor");
        };
    }

    private static String fileSize(BigDecimal bytes, boolean binary) {
        BigDecimal base = BigDecimal.valueOf(binary ? 1024 : 1000);
        if (bytes.compareTo(base) < 0) {
            return bytes.compareTo(BigDecimal.ONE) == 0 ? "1 Byte" : bytes.toBigInteger() + " Bytes";
        }
        String prefixes = binary ? "KMGTPEZY" : "kMGTPEZY";
        int power = 1;
        while (power < prefixes.length() && bytes.compareTo(base.pow(power + 1)) >= 0) {
            power++;
        }
        return bytes.divide(base.pow(power), 1, RoundingMode.HALF_UP).toPlainString() + " " + prefixes.charAt(power - 1)
                + (binary ? "iB" : "B");
    }
}
