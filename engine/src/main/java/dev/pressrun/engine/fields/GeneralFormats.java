package dev.pressrun.engine.fields;

import dev.pressrun.engine.format.NumberWords;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats of the {@code \*} switch (ECMA-376 part 1, 17.16.4.3). */
final class GeneralFormats {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}'\u2019]*");
    private static final int MAX_IN_LETTERS = 32_767;

    private GeneralFormats() {}

    static Switches.@Nullable Step named(String format) {
        boolean capitals = Character.isUpperCase(format.charAt(0));
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "upper" -> (value, scope, locale) -> Values.text(value).toUpperCase(locale);
            case "lower" -> (value, scope, locale) -> Values.text(value).toLowerCase(locale);
            case "caps" ->
                (value, scope, locale) -> WORD.matcher(Values.text(value).toLowerCase(locale))
                        .replaceAll(word -> capitalised(word.group(), locale));
            case "firstcap" ->
                (value, scope, locale) ->
                        WORD.matcher(Values.text(value)).replaceFirst(word -> capitalised(word.group(), locale));
            case "arabic" -> whole((number, locale) -> number.toString());
            case "arabicdash" -> whole((number, locale) -> "- " + number + " -");
            case "hex" -> whole((number, locale) -> Long.toString(number, 16).toUpperCase(Locale.ROOT));
            case "roman" -> whole((number, locale) -> inCase(number == 0 ? "" : NumberWords.roman(number), capitals));
            case "alphabetic" -> whole((number, locale) -> inCase(letters(countable(number)), capitals));
            case "cardtext" -> whole((number, locale) -> NumberWords.cardinal(BigDecimal.valueOf(number), "", locale));
            case "ordtext" -> whole((number, locale) -> NumberWords.ordinal(number, "", locale));
            case "ordinal" -> whole((number, locale) -> NumberWords.ordinalInDigits(number, "", locale));
            case "dollartext" -> (value, scope, locale) -> dollars(Readings.number(value, scope), locale);
            default -> null;
        };
    }

    private static Switches.Step whole(BiFunction<Long, Locale, String> format) {
        return (value, scope, locale) ->
                format.apply(exact(Readings.number(value, scope).setScale(0, RoundingMode.HALF_UP)), locale);
    }

    private static long exact(BigDecimal whole) {
        if (whole.precision() > 18) {
            throw new ProblemException(Code.VALUE_INVALID, whole + " is too large for this format");
        }
        return whole.longValue();
    }

    private static int countable(long number) {
        if (number < 0 || number > MAX_IN_LETTERS) {
            throw new ProblemException(
                    Code.VALUE_INVALID, number + " cannot be written in letters; they go from 0 to " + MAX_IN_LETTERS);
        }
        return (int) number;
    }

    private static String capitalised(String word, Locale locale) {
        int first = word.offsetByCodePoints(0, 1);
        return word.substring(0, first).toUpperCase(locale) + word.substring(first);
    }

    private static String inCase(String text, boolean capitals) {
        return capitals ? text.toUpperCase(Locale.ROOT) : text.toLowerCase(Locale.ROOT);
    }

    /** After z Word counts aa, bb, cc. */
    private static String letters(int number) {
        return number == 0 ? "" : Character.toString('a' + (number - 1) % 26).repeat((number - 1) / 26 + 1);
    }

    private static String dollars(BigDecimal amount, Locale locale) {
        BigDecimal rounded = amount.setScale(2, RoundingMode.HALF_UP);
        if (rounded.signum() < 0 && rounded.abs().compareTo(BigDecimal.ONE) < 0) {
            throw new ProblemException(Code.VALUE_INVALID, rounded + " would lose its minus under DollarText");
        }
        String and = Map.of("de", "und", "fr", "et", "es", "con", "it", "e", "pt", "e", "nl", "en")
                .getOrDefault(locale.getLanguage(), "and");
        String digits = rounded.toPlainString();
        return NumberWords.cardinal(rounded.setScale(0, RoundingMode.DOWN), "", locale) + " " + and + " "
                + digits.substring(digits.length() - 2) + "/100";
    }
}
