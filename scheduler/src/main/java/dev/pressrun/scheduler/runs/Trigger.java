package dev.pressrun.scheduler.runs;

import dev.pressrun.common.message.Lane;
import dev.pressrun.scheduler.http.Names;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What started a run.
 *
 * @param origin {@code api}, {@code schedule} or {@code event}
 * @param key no second run is made for it
 * @param waits whether its jobs wait until the schedule's earlier runs have ended
 */
public record Trigger(
        String origin,
        @Nullable String key,
        @Nullable String retryOf,
        @Nullable String schedule,
        boolean waits,
        @Nullable String eventId,
        @Nullable String eventSource) {
    static final List<String> ORIGINS = List.of("api", "schedule", "event");

    public static Trigger request(@Nullable String idempotencyKey, @Nullable String retryOf) {
        String key = idempotencyKey == null ? null : "api " + Names.id("Idempotency-Key", idempotencyKey);
        return new Trigger("api", key, retryOf, null, false, null, null);
    }

    public static Trigger firing(String schedule, Instant due, boolean waits) {
        return new Trigger("schedule", "schedule " + schedule + " " + due, null, schedule, waits, null, null);
    }

    /** An id need only be unique within its source. */
    public static Trigger event(@Nullable String source, String id) {
        return new Trigger("event", "event " + Objects.toString(source, "") + "\n" + id, null, null, false, id, source);
    }

    public Lane lane() {
        return eventId == null ? Lane.BULK : Lane.EVENT;
    }
}
