package dev.pressrun.scheduler.console;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Numbers and times as the pages give them. Nothing depends on the machine's locale or zone. */
final class Wording {

    private static final DateTimeFormatter EXACT =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss 'UTC'", Locale.US).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss", Locale.US).withZone(ZoneOffset.UTC);

    /** A time as its distance from now, and in full. */
    record Moment(String relative, String exact) {}

    private Wording() {}

    static String count(long count) {
        return String.format(Locale.US, "%,d", count);
    }

    static String decimal(double number) {
        return String.format(Locale.US, number < 10 ? "%.1f" : "%,.0f", number);
    }

    static String size(long bytes) {
        return bytes < 1_000_000 ? decimal(bytes / 1e3) + " kB" : decimal(bytes / 1e6) + " MB";
    }

    static String span(Duration time) {
        if (time.toMinutes() == 0) {
            return Math.max(1, time.toSeconds()) + " s";
        } else if (time.toHours() == 0) {
            return time.toMinutes() + " min" + (time.toMinutes() < 10 ? " " + time.toSecondsPart() + " s" : "");
        }
        return time.toDays() < 2 ? time.toHours() + " h " + time.toMinutesPart() + " min" : time.toDays() + " days";
    }

    static String clock(Instant time) {
        return CLOCK.format(time);
    }

    static Moment moment(Instant time) {
        Duration ahead = Duration.between(Instant.now(), time);
        return new Moment(
                ahead.isNegative() ? span(ahead.negated()) + " ago" : "in " + span(ahead), EXACT.format(time));
    }

    /** Enough of a template's hash to tell versions apart. */
    static String version(String hash) {
        return hash.substring(0, Math.min(8, hash.length()));
    }
}
