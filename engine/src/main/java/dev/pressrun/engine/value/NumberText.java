package dev.pressrun.engine.value;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people type them: with grouping, a currency, a per cent sign, or brackets for a debt. */
final class NumberText {
    private static final int LONGEST = 80;
    private static final String CURRENCY =
            "(?:[A-Z]{0,2}\\p{Sc}|EUR|USD|GBP|CHF|JPY|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|INR|CNY|BRL|MXN|ZAR|kr\\.?|zł|Kč|Ft|Fr\\.)";
    private static final Pattern NUMBER =
            Pattern.compile("(?<open>\\()?(?<sign>[-+\u2212])? ?(?:" + CURRENCY + " ?)?(?<inner>[-(])?"
                    + "(?<digits>[.,]?\\d(?:[\\d.,'\u2019 ]*\\d)?)(?:[eE](?<exponent>[-+]?\\d{1,3}))?"
                    + "(?: ?(?<percent>%)| ?" + CURRENCY + ")?(?<close>[-)])?");
    private static final Pattern WITH_POINT = grouped(",", "\\.");
    private static final Pattern WITH_COMMA = grouped(".", ",");

    private NumberText() {}

    /** Groups of three, or of two before the last as in India. */
    private static Pattern grouped(String groupMark, String decimalMark) {
        return Pattern.compile("(?:\\d*|[1-9]\\d{0,2}([" + groupMark + "'\u2019 ])(?:\\d{3}\\1)*\\d{3}|[1-9]\\d?(["
                + groupMark + "])(?:\\d{2}\\2)+\\d{3})(?:" + decimalMark + "\\d+)?");
    }

    /** Null where the text is no number with that decimal mark. */
    static @Nullable BigDecimal read(String text, DecimalMark mark) {
        if (isPlain(text, mark)) {
            return new BigDecimal(text.replace(',', '.'));
        }
        if (!mayBeNumber(text)) {
            return null;
        }
        // Compatibility forms turn full-width digits and no-break spaces into plain ones.
        Matcher parts = NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        if (!parts.matches()
                || !(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                        .matcher(parts.group("digits"))
                        .matches()) {
            return null;
        }
        String signs = group(parts, "open") + group(parts, "sign") + group(parts, "inner") + group(parts, "close");
        BigDecimal number = magnitude(parts, mark == DecimalMark.POINT ? '.' : ',');
        return switch (signs) {
            case "", "+" -> number;
            case "-", "\u2212", "()" -> number.negate();
            default -> null;
        };
    }

    /** The one mark with which the text is a number; null if it is one with both or with neither. */
    static @Nullable DecimalMark markShownBy(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return null;
        }
        DecimalMark last = text.lastIndexOf('.') > text.lastIndexOf(',') ? DecimalMark.POINT : DecimalMark.COMMA;
        int decimals = text.length() - 1 - Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (decimals != 3 && isPlain(text, last)) {
            return last;
        }
        boolean asDecimal = read(text, last) != null;
        boolean asGroup = read(text, last.other()) != null;
        return asDecimal == asGroup ? null : asDecimal ? last : last.other();
    }

    private static BigDecimal magnitude(Matcher parts, char mark) {
        StringBuilder plain = new StringBuilder();
        parts.group("digits")
                .chars()
                .filter(c -> c == mark || Character.isDigit(c))
                .forEach(c -> plain.append(c == mark ? '.' : (char) c));
        int exponent = parts.group("exponent") == null ? 0 : Integer.parseInt(parts.group("exponent"));
        return new BigDecimal(plain.toString()).movePointRight(exponent - (parts.group("percent") == null ? 0 : 2));
    }

    private static String group(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }

    private static boolean isPlain(String text, DecimalMark mark) {
        int start = text.startsWith("-") ? 1 : 0;
        int markAt = text.indexOf(mark == DecimalMark.POINT ? '.' : ',');
        for (int i = start; i < text.length(); i++) {
            if (i != markAt && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return text.length() > start && text.length() <= LONGEST && markAt != text.length() - 1;
    }

    private static boolean mayBeNumber(String text) {
        int letters = 0;
        boolean digit = false;
        for (int i = 0; i < text.length() && letters <= 3; i++) {
            digit |= Character.isDigit(text.charAt(i));
            letters += Character.isLetter(text.charAt(i)) ? 1 : 0;
        }
        return digit && letters <= 3 && text.length() <= LONGEST;
    }
}
