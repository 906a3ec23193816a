package dev.pressrun.worker;

import dev.pressrun.common.fault.Faults;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;

/**
 * Whether this worker can make a PDF. A probe gets the last verdict at once, and starts a new trial if that is old. So a
 * probe never waits for LibreOffice, and a worker that nobody probes does not start it.
 */
final class OfficeHealth implements HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(OfficeHealth.class);
    private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(10);

    private final Runnable trial;
    private final Duration interval;
    private final AtomicBoolean trying = new AtomicBoolean();
    private volatile Health verdict = Health.outOfService().build();
    private volatile long due = System.nanoTime();

    /** The trial throws unless it has made a PDF. With an interval of zero there is none. */
    OfficeHealth(Runnable trial, Duration interval) {
        this.trial = trial;
        this.interval = interval;
    }

    @Override
    public Health health() {
        if (interval.isZero()) {
            return Health.unknown().build();
        }
        Health last = verdict;
        if (System.nanoTime() - due >= 0 && trying.compareAndSet(false, true)) {
            Thread thread = new Thread(this::judge, "office-check");
            thread.setDaemon(true);
            thread.start();
        }
        return last;
    }

    private void judge() {
        try {
            trial.run();
            due = System.nanoTime() + interval.toNanos();
            verdict = Health.up().build();
        } catch (RuntimeException | LinkageError e) {
            // The trial holds no record, so its message may be logged.
            LOG.warn("Not ready, because a trial PDF could not be made: {}", Faults.describe(e));
            due = System.nanoTime()
                    + Collections.min(List.of(interval, AFTER_A_FAILURE)).toNanos();
            verdict = Health.down().build();
        } finally {
            trying.set(false);
        }
    }
}
