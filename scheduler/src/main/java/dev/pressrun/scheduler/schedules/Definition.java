package dev.pressrun.scheduler.schedules;

import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.runs.DatePattern;
import dev.pressrun.scheduler.runs.Plan;
import dev.pressrun.scheduler.runs.Records;
import dev.pressrun.scheduler.runs.Sources;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule does, and when.
 *
 * @param zone of the cron expression and of the runs' clocks; UTC by default
 * @param template a registered name, which is looked up at each firing, or {@code NAME@VERSION}
 * @param dataKey a key, with the date in it as {@link DatePattern} fills it
 * @param overlap if an earlier run has not ended: {@code queue} (the default), {@code skip} or {@code allow}
 * @param missed for firings that passed with no scheduler up: {@code latest} (the default), {@code all} or {@code skip}
 * @param deadline how long after its due time a run should have ended
 */
@Schema(name = "ScheduleDefinition")
public record Definition(
        String cron,
        String zone,
        String template,
        @Nullable String dataKey,
        @Nullable String source,
        @Nullable String query,
        RunOptions options,
        String overlap,
        String missed,
        @Nullable Long maxFailures,
        @Nullable String webhook,
        @Nullable String deadline) {

    public Definition {
        if (cron == null || template == null) {
            throw Refusal.malformed("a schedule needs \"cron\" and \"template\"");
        }
        if ((dataKey == null) == (source == null) || (query != null && source == null)) {
            throw Refusal.malformed("a schedule needs either \"dataKey\", or \"source\" and perhaps \"query\"");
        }
        if (maxFailures != null && maxFailures < 0) {
            throw Refusal.malformed("maxFailures cannot be negative");
        }
        Plan.parseDeadline(deadline);
        zone = Objects.requireNonNullElse(zone, "UTC");
        options = Objects.requireNonNullElse(options, RunOptions.DEFAULT);
        overlap = oneOf("overlap", overlap, "queue", "skip", "allow");
        missed = oneOf("missed", missed, "latest", "all", "skip");
    }

    Cron times() {
        return new Cron(cron, zone);
    }

    /** Unless runs may overlap, one should by default end before the next is due. */
    Optional<ZonedDateTime> deadlineOf(ZonedDateTime due) {
        return Optional.ofNullable(Plan.parseDeadline(deadline))
                .map(due::plus)
                .or(() -> overlap.equals("allow") ? Optional.empty() : Optional.of(times().after(due.toInstant())));
    }

    Records records(Sources sources, ZonedDateTime due) {
        return source == null
                ? Records.Stored.input(DatePattern.fill(Objects.requireNonNull(dataKey), due))
                : sources.records(source, query, due);
    }

    /** The first choice is the default. */
    private static String oneOf(String member, @Nullable String value, String... choices) {
        if (value != null && !List.of(choices).contains(value)) {
            throw Refusal.malformed(member + " must be one of " + String.join(", ", choices));
        }
        return value == null ? choices[0] : value;
    }
}
