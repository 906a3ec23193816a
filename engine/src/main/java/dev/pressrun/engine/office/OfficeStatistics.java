package dev.pressrun.engine.office;

import java.time.Duration;
import java.util.function.Consumer;

/** What a pool is doing, for gauges, and what it has done since it was made, for counters. Cheap to read. */
public interface OfficeStatistics {

    /** The most processes that may run. */
    int capacity();

    int running();

    int busy();

    /** Conversions that wait for a free process. */
    int waiting();

    long starts();

    /** Processes that died by themselves, or could not start. */
    long crashes();

    /** Processes that were killed at the deadline. */
    long timeouts();

    long conversions();

    /** Tells one listener how long each attempt at conversion took, on the thread that made it. */
    void onConversion(Consumer<Duration> listener);
}
