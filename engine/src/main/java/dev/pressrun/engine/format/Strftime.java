package dev.pressrun.engine.format;

import dev.pressrun.engine.jinja.Dates;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import java.util.Locale;

/** Python's {@code strftime}, with the flags of the GNU C library and the locale's own names. */
final class Strftime {
    private final Temporal value;
    private final LocalDateTime local;
    private final Locale locale;

    private Strftime(Temporal value, Locale locale) {
        this.value = value;
        this.local = Dates.local(value);
        this.locale = locale;
    }

    static String format(Temporal value, String pattern, Locale locale) {
        return new Strftime(value, locale).format(pattern);
    }

    private String format(String pattern) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            char c = pattern.charAt(at++);
            if (c != '%') {
                text.append(c);
                continue;
            }
            char flag = at < pattern.length() && "-#_0^O".indexOf(pattern.charAt(at)) >= 0 ? pattern.charAt(at++) : ' ';
            if (at == pattern.length()) {
                throw invalid("the date format " + Values.describe(pattern) + " ends in the middle of a % code");
            }
            String part = code(pattern.charAt(at++), flag);
            text.append(flag == '^' ? part.toUpperCase(locale) : part);
        }
        return text.toString();
    }

    private String code(char code, char flag) {
        if (!value.isSupported(ChronoField.EPOCH_DAY) && "HIklMSfpPRTXrzZnt%".indexOf(code) < 0) {
            throw invalid(Values.describe(value) + " is a time of day, and has nothing to show for %" + code);
        }
        int weekday = local.getDayOfWeek().getValue();
        return switch (code) {
            case 'Y' -> number(local.getYear(), 4, '0', flag);
            case 'y' -> number(local.getYear() % 100, 2, '0', flag);
            case 'C' -> number(local.getYear() / 100, 2, '0', flag);
            case 'G' -> number(local.get(IsoFields.WEEK_BASED_YEAR), 4, '0', flag);
            case 'm' -> number(local.getMonthValue(), 2, '0', flag);
            case 'd', 'e' -> number(local.getDayOfMonth(), 2, code == 'd' ? '0' : ' ', flag);
            case 'j' -> number(local.getDayOfYear(), 3, '0', flag);
            case 'H', 'k' -> number(local.getHour(), 2, code == 'H' ? '0' : ' ', flag);
            case 'I', 'l' -> number(local.get(ChronoField.CLOCK_HOUR_OF_AMPM), 2, code == 'I' ? '0' : ' ', flag);
            case 'M' -> number(local.getMinute(), 2, '0', flag);
            case 'S' -> number(local.getSecond(), 2, '0', flag);
            case 'f' -> number(local.getNano() / 1000, 6, '0', flag);
            case 'u' -> Integer.toString(weekday);
            case 'w' -> Integer.toString(weekday % 7);
            case 'U' -> number((local.getDayOfYear() + 6 - weekday % 7) / 7, 2, '0', flag);
            case 'W' -> number((local.getDayOfYear() + 7 - weekday) / 7, 2, '0', flag);
            case 'V' -> number(local.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2, '0', flag);
            case 'B' -> name(local.getMonth(), false, flag == 'O' ? "LLLL" : "MMMM");
            case 'b', 'h' -> name(local.getMonth(), true, flag == 'O' ? "LLL" : "MMM");
            case 'A' -> name(local.getDayOfWeek(), false, "EEEE");
            case 'a' -> name(local.getDayOfWeek(), true, "EEE");
            case 'p' ->
                Locales.isEnglish(locale) ? (local.getHour() < 12 ? "AM" : "PM") : DateFormats.time(local, "a", locale);
            case 'P' -> code('p', flag).toLowerCase(locale);
            case 'z', 'Z' -> zone(code);
            case 'F' -> format("%Y-%m-%d");
            case 'D' -> format("%m/%d/%y");
            case 'T' -> format("%H:%M:%S");
            case 'R' -> format("%H:%M");
            case 'r' -> format("%I:%M:%S %p");
            case 'x' -> DateFormats.date(local, "::yMMdd", locale);
            case 'X' -> DateFormats.time(local, "medium", locale);
            case 'c' -> DateFormats.dateTime(local, "medium", locale);
            case 'n' -> "\n";
            case 't' -> "\t";
            case '%' -> "%";
            default -> throw invalid("%" + code + " is not a code of strftime; write %% for the sign");
        };
    }

    private static String number(int number, int width, char usualFill, char flag) {
        String digits = Integer.toString(number);
        String fill =
                flag == '-' || flag == '#' ? "" : flag == '_' ? " " : flag == '0' ? "0" : String.valueOf(usualFill);
        return fill.repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** English names are Python's own, and need no ICU. */
    private String name(Enum<?> monthOrDay, boolean abbreviated, String pattern) {
        if (!Locales.isEnglish(locale)) {
            return DateFormats.date(
                    local,
                    pattern,
                    Locale.forLanguageTag(locale.stripExtensions().toLanguageTag() + "-u-ca-gregory"));
        }
        String name = monthOrDay.name();
        return name.charAt(0)
                + name.substring(1, abbreviated ? 3 : name.length()).toLowerCase(Locale.ROOT);
    }

    private String zone(char code) {
        ZoneOffset offset = value.query(TemporalQueries.offset());
        if (offset == null) {
            return "";
        } else if (offset.getTotalSeconds() == 0) {
            return code == 'z' ? "+0000" : "UTC";
        }
        return code == 'z' ? offset.getId().replace(":", "") : "UTC" + offset.getId();
    }

    private static ProblemException invalid(String message) {
        return new ProblemException(Code.VALUE_INVALID, message);
    }
}
