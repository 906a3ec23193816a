package dev.pressrun.engine.pdf;

import java.util.concurrent.atomic.AtomicLong;

/** Counters that the presses of one engine share. */
public final class PressStatistics {
    final AtomicLong batched = new AtomicLong();
    final AtomicLong alone = new AtomicLong();
    final AtomicLong fallBacks = new AtomicLong();

    /** Documents that were cut from a batch. */
    public long batched() {
        return batched.get();
    }

    /** Documents that were converted one at a time. */
    public long alone() {
        return alone.get();
    }

    /** Batches that were given up: they failed, or their sample differed. */
    public long fallBacks() {
        return fallBacks.get();
    }
}
