package dev.pressrun.engine.format;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.SimpleTimeZone;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import dev.pressrun.engine.jinja.Dates;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times in a locale's own way. A format is a style ({@code short}, {@code medium}, {@code long},
 * {@code full}), an ICU pattern such as {@code d MMMM y}, or {@code ::} and a skeleton such as {@code ::yMMMM}. A value
 * is shown in the offset that it has, and never moved to another.
 */
public final class DateFormats {
    /** In the order of ICU's constants. */
    private static final List<String> STYLES = List.of("full", "long", "medium", "short");

    private enum Parts {
        DATE,
        TIME,
        BOTH
    }

    private DateFormats() {}

    public static String date(Temporal value, String format, Locale locale) {
        return format(value, Parts.DATE, format, locale);
    }

    static String time(Temporal value, String format, Locale locale) {
        return format(value, Parts.TIME, format, locale);
    }

    /** A style shows only the date of a value that has no time. */
    static String dateTime(Temporal value, String format, Locale locale) {
        return format(value, value.isSupported(ChronoField.HOUR_OF_DAY) ? Parts.BOTH : Parts.DATE, format, locale);
    }

    private static String format(Temporal value, Parts parts, String format, Locale locale) {
        if (parts != Parts.TIME && STYLES.contains(format) && !value.isSupported(ChronoField.EPOCH_DAY)) {
            throw new ProblemException(Code.VALUE_INVALID, Values.describe(value) + " is a time of day, not a date");
        }
        ZoneOffset offset = value.query(TemporalQueries.offset());
        try {
            DateFormat formatter = Formatters.get(
                    DateFormat.class,
                    () -> make(parts, format, offset, Locales.icu(locale)),
                    "date",
                    locale,
                    parts,
                    format,
                    offset);
            return formatter.format(Dates.local(value)
                    .toInstant(Objects.requireNonNullElse(offset, ZoneOffset.UTC))
                    .toEpochMilli());
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    Values.describe(value) + " cannot be shown as " + Values.describe(format)
                            + "; use short, medium, long, full or a pattern such as \"d MMMM y\"");
        }
    }

    /** The codes of other tools, such as DD/MM/YYYY, are ICU's too, and would give a wrong date without an error. */
    private static void refuseLookAlikes(String pattern) {
        String letters = pattern.replaceAll("'[^']*'", "");
        boolean misread = (hasAny(letters, "D") && hasAny(letters, "ML"))
                || (hasAny(letters, "Y") && !hasAny(letters, "w"))
                || (hasAny(letters, "m") && hasAny(letters, "dy") && !hasAny(letters, "hHkKjJC"));
        if (misread) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "in the date format " + Values.describe(pattern)
                            + ", D would be the day of the year, Y the year of the week and m the minute;"
                            + " write the day, month and year as in \"dd/MM/yyyy\"");
        }
    }

    private static boolean hasAny(String text, String letters) {
        return text.chars().anyMatch(c -> letters.indexOf(c) >= 0);
    }

    private static DateFormat make(Parts parts, String format, @Nullable ZoneOffset offset, ULocale locale) {
        int style = STYLES.indexOf(format);
        // The two long styles of a time name its zone, which must not be made up for a time that has none.
        int timeStyle = offset == null ? Math.max(style, DateFormat.MEDIUM) : style;
        DateFormat formatter;
        if (style < 0) {
            refuseLookAlikes(format);
            formatter = format.startsWith("::")
                    ? DateFormat.getInstanceForSkeleton(format.substring(2), locale)
                    : new SimpleDateFormat(format, locale);
        } else {
            formatter = DateFormat.getDateTimeInstance(
                    parts == Parts.TIME ? DateFormat.NONE : style,
                    parts == Parts.DATE ? DateFormat.NONE : timeStyle,
                    locale);
        }
        if (formatter.getCalendar() instanceof GregorianCalendar calendar) {
            calendar.setGregorianChange(java.util.Date.from(Instant.ofEpochMilli(Long.MIN_VALUE)));
        }

        formatter.setTimeZone(
                offset == null || offset.getTotalSeconds() == 0
                        ? TimeZone.getTimeZone("UTC")
                        : new SimpleTimeZone(offset.getTotalSeconds() * 1000, "GMT" + offset.getId()));
        return formatter;
    }
}
