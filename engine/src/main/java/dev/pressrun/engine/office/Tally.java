package dev.pressrun.engine.office;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** A pool's statistics, as the pool keeps them. */
final class Tally implements OfficeStatistics {
    final AtomicLong starts = new AtomicLong();
    final AtomicLong crashes = new AtomicLong();
    final AtomicLong timeouts = new AtomicLong();
    final AtomicLong conversions = new AtomicLong();

    private final int capacity;
    private final Semaphore turns;
    private final IntSupplier running;
    private volatile Consumer<Duration> listener = time -> {};

    Tally(int capacity, Semaphore turns, IntSupplier running) {
        this.capacity = capacity;
        this.turns = turns;
        this.running = running;
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public int running() {
        return running.getAsInt();
    }

    @Override
    public int busy() {
        return capacity - turns.availablePermits();
    }

    @Override
    public int waiting() {
        return turns.getQueueLength();
    }

    @Override
    public long starts() {
        return starts.get();
    }

    @Override
    public long crashes() {
        return crashes.get();
    }

    @Override
    public long timeouts() {
        return timeouts.get();
    }

    @Override
    public long conversions() {
        return conversions.get();
    }

    @Override
    public void onConversion(Consumer<Duration> listener) {
        this.listener = listener;
    }

    void took(Duration time) {
        listener.accept(time);
    }
}
