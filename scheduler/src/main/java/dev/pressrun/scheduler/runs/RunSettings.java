package dev.pressrun.scheduler.runs;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * How runs are worked.
 *
 * @param jobSize the documents of a job; 0 to size jobs by the work
 * @param maxAttempts at a job, at slicing a run and at finishing it
 * @param backoff the pause after a first failed attempt, which then doubles
 * @param lostAfter how long a published job may go unheard of before it is published again
 * @param retention how long an ended run is kept; for ever if not set
 */
@ConfigurationProperties("pressrun.runs")
public record RunSettings(
        @DefaultValue("0") int jobSize,
        @DefaultValue("8") int maxAttempts,
        @DefaultValue("2s") Duration backoff,
        @DefaultValue("60s") Duration lostAfter,
        @DurationUnit(ChronoUnit.DAYS) @Nullable Duration retention) {

    public RunSettings {
        if (maxAttempts < 1) {
            throw new IllegalArgumentException("pressrun.runs.max-attempts must be at least 1");
        }
        if (lostAfter.toMillis() <= 0) {
            throw new IllegalArgumentException("pressrun.runs.lost-after must be positive");
        }
        if (retention != null && retention.toMillis() <= 0) {
            throw new IllegalArgumentException(
                    "pressrun.runs.retention must be positive; leave it out to keep all runs");
        }
    }
}
