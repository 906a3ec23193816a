package dev.pressrun.scheduler.runs;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a run that has not ended is getting on.
 *
 * @param at the database's time when this was read
 * @param done the records that have their outcome
 * @param rate records a second, over the last minute
 * @param silence since it last got any further; zero while it is not meant to
 */
public record Forecast(
        @Nullable String schedule,
        RunState state,
        Instant at,
        long records,
        long done,
        double rate,
        Duration silence,
        @Nullable Instant deadline) {

    /** When the last record will be done at the present rate; null unless the run is running and has a rate. */
    public @Nullable Instant finish() {
        return state == RunState.RUNNING && rate > 0 ? at.plusMillis(Math.round(1000 * (records - done) / rate)) : null;
    }

    /** How far past its deadline the run will end. Without a projected finish, that is how far past it the run is now. */
    public Duration lateness() {
        Instant end = Objects.requireNonNullElse(finish(), at);
        return deadline != null && end.isAfter(deadline) ? Duration.between(deadline, end) : Duration.ZERO;
    }
}
