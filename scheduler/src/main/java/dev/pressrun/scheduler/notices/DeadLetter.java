package dev.pressrun.scheduler.notices;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that was given up.
 *
 * @param kind {@code job}, {@code record}, {@code event} or {@code webhook}
 * @param message an event as it came, as UTF-8 text; on the topic only its start if it is very long
 */
public record DeadLetter(
        long id,
        String kind,
        @Nullable String run,
        @Nullable Integer job,
        @Nullable Long record,
        String reason,
        @Nullable String message,
        Instant createdAt) {}
