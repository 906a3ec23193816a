package dev.pressrun.engine.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times as people and spreadsheets write them. */
final class DateText {
    private static final int LONGEST = 60;

    /** Excel's rule for a year of two digits: below this it is in the 2000s. */
    private static final int CENTURY_PIVOT = 30;

    private static final String TIME =
            "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)? ?(?<half>[AaPp]\\.?[Mm]\\.?)? ?(?<zone>Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?";
    private static final String THEN_TIME = "(?:(?:T|,? +)" + TIME + ")?";
    private static final Pattern TIME_ALONE = Pattern.compile(TIME);
    private static final Pattern DIGITS =
            Pattern.compile("(?<a>\\d{1,4})(?<mark>[-/.]) ?(?<b>\\d{1,2})\\k<mark> ?(?<c>\\d{1,4})\\.?" + THEN_TIME);
    private static final Pattern EAST_ASIAN = Pattern.compile(
            "(?<a>\\d{4})[年년]? ?(?<b>\\d\\d|\\d(?=[月월]))[月월]? ?(?<c>\\d\\d|\\d(?=[日일]))[日일]?" + THEN_TIME);
    private static final String WEEKDAY = "(?:\\p{L}+\\.?,? )??";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|er|\\.)?";
    private static final List<Pattern> WORDED = List.of(
            Pattern.compile(WEEKDAY + DAY
                    + "[-/ ]?(?:de |of )?(?<month>\\p{L}+)\\.?,?[-/ ]?(?:de )?(?<year>\\d{4}|\\d\\d)" + THEN_TIME),
            Pattern.compile(WEEKDAY + "(?<month>\\p{L}+)\\.? " + DAY + ",? (?<year>\\d{4})" + THEN_TIME));

    private DateText() {}

    /** Null where the text is no date in that order. The order matters only for digits with the year not first. */
    static @Nullable Temporal read(String typed, DateOrder order) {
        if (typed.length() > LONGEST) {
            return null;
        }
        String text = typed.replace('\u00a0', ' ').replace('\u202f', ' ');
        try {
            Matcher parts = DIGITS.matcher(text);
            if (parts.matches() || parts.usePattern(EAST_ASIAN).matches()) {
                return withTime(fromDigits(parts.group("a"), parts.group("b"), parts.group("c"), order), parts);
            }
            for (Pattern worded : WORDED) {
                if (parts.usePattern(worded).matches()) {
                    return withTime(
                            date(parts.group("year"), MonthNames.number(parts.group("month")), parts.group("day")),
                            parts);
                }
            }
            return parts.usePattern(TIME_ALONE).matches() ? time(parts) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A quick test for a date that starts with one or two digits and a mark. */
    static boolean mayBeInDigits(String text) {
        return text.length() >= 6
                && Character.isDigit(text.charAt(0))
                && (isMark(text.charAt(1)) || isMark(text.charAt(2)));
    }

    /** The order that a day above twelve gives away; null for all else. */
    static @Nullable DateOrder orderShownBy(String text) {
        Matcher parts = DIGITS.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        boolean firstIsDay = Integer.parseInt(parts.group("a")) > 12;
        DateOrder order = firstIsDay ? DateOrder.DMY : DateOrder.MDY;
        return firstIsDay != (Integer.parseInt(parts.group("b")) > 12) && read(text, order) != null ? order : null;
    }

    /** No country writes the month first with points. */
    static boolean isDotted(String text) {
        Matcher parts = DIGITS.matcher(text);
        return parts.matches() && parts.group("mark").equals(".");
    }

    private static boolean isMark(char c) {
        return c == '/' || c == '-' || c == '.';
    }

    private static LocalDate fromDigits(String a, String b, String c, DateOrder order) {
        if (a.length() > 2 || order == DateOrder.YMD) {
            return date(a, Integer.parseInt(b), c);
        }
        return order == DateOrder.DMY ? date(c, Integer.parseInt(b), a) : date(c, Integer.parseInt(a), b);
    }

    private static LocalDate date(String year, int month, String day) {
        if (year.length() % 2 != 0) {
            throw new DateTimeException("a year has two or four digits");
        }
        int number = Integer.parseInt(year);
        return LocalDate.of(
                year.length() == 4 ? number : number + (number < CENTURY_PIVOT ? 2000 : 1900),
                month,
                Integer.parseInt(day));
    }

    private static Temporal withTime(LocalDate date, Matcher parts) {
        if (parts.group("hour") == null) {
            return date;
        }
        LocalDateTime local = date.atTime(time(parts));
        String zone = parts.group("zone");
        return zone == null ? local : local.atOffset(ZoneOffset.of(zone.replace("UTC", "Z")));
    }

    private static LocalTime time(Matcher parts) {
        int hour = Integer.parseInt(parts.group("hour"));
        String half = parts.group("half");
        if (half != null && hour <= 12) {
            hour = hour % 12 + (Character.toLowerCase(half.charAt(0)) == 'p' ? 12 : 0);
        }
        String nanos = (Objects.requireNonNullElse(parts.group("fraction"), "") + "000000000").substring(0, 9);
        return LocalTime.of(
                hour,
                Integer.parseInt(parts.group("minute")),
                Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0")),
                Integer.parseInt(nanos));
    }
}
