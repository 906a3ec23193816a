package dev.pressrun.scheduler.duty;

import java.time.Duration;

/**
 * Work that a thread of its own repeats. Declare one as a bean.
 *
 * @param interval the longest pause between rounds
 * @param eager whether a {@link Pulse} ends the pause
 */
public record Duty(String name, Duration interval, boolean eager, Runnable round) {

    /** The interval bounds how late this scheduler notices what another has changed. */
    public static Duty onEveryChange(String name, Runnable round) {
        return new Duty(name, Duration.ofSeconds(1), true, round);
    }

    public static Duty every(Duration interval, String name, Runnable round) {
        return new Duty(name, interval, false, round);
    }
}
