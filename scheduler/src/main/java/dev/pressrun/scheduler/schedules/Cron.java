package dev.pressrun.scheduler.schedules;

import dev.pressrun.scheduler.http.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.CronExpression;

/**
 * When a schedule fires. A time of day fires once even when the clocks change: in a repeated hour the first time round,
 * and in a skipped hour as the clocks jump. A schedule for every hour follows real time.
 */
final class Cron {
    private final CronExpression expression;
    private final ZoneId zone;
    private final boolean everyHour;

    /** Five fields, six with the seconds first, or a word such as {@code @daily}. */
    Cron(String text, String zone) {
        List<String> fields = new ArrayList<>(List.of(text.strip().split("\\s+", -1)));
        if (fields.size() == 5) {
            fields.add(0, "0");
        }
        try {
            this.expression = CronExpression.parse(String.join(" ", fields));
        } catch (IllegalArgumentException e) {
            throw Refusal.malformed("\"" + text + "\" is not a cron expression such as \"30 2 * * MON-FRI\"");
        }
        try {
            this.zone = ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw Refusal.malformed("\"" + zone + "\" is not a time zone such as Europe/Berlin");
        }
        this.everyHour = fields.size() == 6 ? fields.get(2).equals("*") : fields.contains("@hourly");
    }

    /** The first firing after an instant. */
    ZonedDateTime after(Instant instant) {
        ZonedDateTime start = instant.atZone(zone);
        if (everyHour) {
            return required(expression.next(start));
        }
        LocalDateTime local = start.toLocalDateTime();
        while (true) {
            local = required(expression.next(local));
            ZoneOffsetTransition change = zone.getRules().getTransition(local);
            ZonedDateTime firing =
                    change != null && change.isGap() ? change.getInstant().atZone(zone) : local.atZone(zone);
            if (firing.isAfter(start)) {
                return firing;
            }
        }
    }

    ZoneId zone() {
        return zone;
    }

    private static <T> T required(@Nullable T next) {
        if (next == null) {
            throw Refusal.malformed("the cron expression names a day that never comes");
        }
        return next;
    }
}
