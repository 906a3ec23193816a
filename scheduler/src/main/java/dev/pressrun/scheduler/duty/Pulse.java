package dev.pressrun.scheduler.duty;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.springframework.stereotype.Component;

/** Tells this scheduler's waiting threads that something has changed in the database. */
@Component
public final class Pulse {
    private long beats;

    Pulse() {}

    /** Call it after the commit. */
    public synchronized void beat() {
        beats++;
        notifyAll();
    }

    /** Read it before looking at the database, so that no later change is slept through. */
    public synchronized long beats() {
        return beats;
    }

    public synchronized void awaitAfter(long seen, Duration longest) throws InterruptedException {
        long deadline = System.nanoTime() + longest.toNanos();
        while (beats == seen && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }
}
