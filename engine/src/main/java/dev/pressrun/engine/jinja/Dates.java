package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Operator;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Dates and times as Python shows them and counts with them. */
public final class Dates {
    private static final long SECONDS_A_DAY = 86_400;

    private Dates() {}

    /** Reads ISO 8601, with a T or a space before the time; null for anything else. */
    static @Nullable Temporal parse(String written) {
        String text = written.strip();
        try {
            if (text.length() >= 10 && text.charAt(4) == '-' && text.charAt(7) == '-') {
                if (text.length() == 10) {
                    return LocalDate.parse(text);
                }
                String iso = text.replace(' ', 'T');
                boolean zoned = iso.endsWith("Z") || iso.indexOf('+') > 0 || iso.lastIndexOf('-') > 7;
                return zoned ? ZonedDateTime.parse(iso) : LocalDateTime.parse(iso);
            }
            return text.length() >= 5 && text.charAt(2) == ':' ? LocalTime.parse(text) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    static String text(Temporal value, char separator) {
        LocalDate date = value.query(TemporalQueries.localDate());
        LocalTime time = value.query(TemporalQueries.localTime());
        if (time == null) {
            return value.toString();
        }
        ZoneOffset offset = value.query(TemporalQueries.offset());
        return (date == null ? "" : date.toString() + separator)
                + String.format(Locale.ROOT, "%02d:%02d:%02d", time.getHour(), time.getMinute(), time.getSecond())
                + (time.getNano() < 1000 ? "" : String.format(Locale.ROOT, ".%06d", time.getNano() / 1000))
                + (offset == null ? "" : offset.getTotalSeconds() == 0 ? "+00:00" : offset.getId());
    }

    /** Null where one is a time of day and the other is not. */
    public static @Nullable Integer compare(Temporal left, Temporal right) {
        if (hasDay(left) != hasDay(right)) {
            return null;
        }
        return between(right, left).compareTo(Duration.ZERO);
    }

    /** Whole days between two dates; with a fraction where they have times. */
    static Number daysBetween(Temporal from, Temporal to) {
        if (!hasDay(from) || !hasDay(to)) {
            throw Values.isNot("a date", hasDay(from) ? to : from);
        }
        long seconds = between(from, to).toSeconds();
        return seconds % SECONDS_A_DAY == 0
                ? (Number) (seconds / SECONDS_A_DAY)
                : Arithmetic.apply(Operator.DIVIDE, seconds, SECONDS_A_DAY);
    }

    static Temporal plusDays(Temporal date, long days) {
        try {
            return date.plus(days, ChronoUnit.DAYS);
        } catch (DateTimeException | ArithmeticException e) {
            throw Values.invalid(days + " days cannot be added to " + Values.describe(date));
        }
    }

    /** Offsets count only if both have one, so that no result depends on a time zone that nobody named. */
    private static Duration between(Temporal from, Temporal to) {
        if (from.isSupported(ChronoField.INSTANT_SECONDS) && to.isSupported(ChronoField.INSTANT_SECONDS)) {
            return Duration.between(Instant.from(from), Instant.from(to));
        }
        return Duration.between(local(from), local(to));
    }

    /** Without its offset; a date is at midnight, and a time of day on the first day of 1970. */
    public static LocalDateTime local(Temporal value) {
        return LocalDateTime.of(
                Objects.requireNonNullElse(value.query(TemporalQueries.localDate()), LocalDate.EPOCH),
                Objects.requireNonNullElse(value.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT));
    }

    private static boolean hasDay(Temporal value) {
        return value.isSupported(ChronoField.EPOCH_DAY);
    }

    /** A part such as {@code year}; null if the value is no date or has no such part. */
    static @Nullable Long part(@Nullable Object value, String name) {
        ChronoField field =
                switch (name) {
                    case "year" -> ChronoField.YEAR;
                    case "month" -> ChronoField.MONTH_OF_YEAR;
                    case "day" -> ChronoField.DAY_OF_MONTH;
                    case "hour" -> ChronoField.HOUR_OF_DAY;
                    case "minute" -> ChronoField.MINUTE_OF_HOUR;
                    case "second" -> ChronoField.SECOND_OF_MINUTE;
                    default -> null;
                };
        Temporal date = field == null ? null : Values.dateOrNull(value);
        return date != null && date.isSupported(field) ? Long.valueOf(date.getLong(field)) : null;
    }
}
