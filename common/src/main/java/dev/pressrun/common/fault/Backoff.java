package dev.pressrun.common.fault;

import java.time.Duration;

/** Pauses that double. */
public final class Backoff {
    private static final Duration LONGEST = Duration.ofHours(1);

    private Backoff() {}

    /** The pause after this many failed attempts, from 1. */
    public static Duration after(int attempts, Duration first) {
        Duration pause = first.multipliedBy(1L << Math.min(Math.max(attempts - 1, 0), 20));
        return pause.compareTo(LONGEST) < 0 ? pause : LONGEST;
    }
}
