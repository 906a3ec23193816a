package dev.pressrun.common.kafka;

import dev.pressrun.common.message.Lane;
import java.util.Locale;

/** The topics, each named by the prefix and its id. */
public enum Topic {
    JOBS,
    EVENT_JOBS,
    STATUS,
    REQUESTS,
    COMPLETIONS,
    RUNS,
    DEAD_LETTERS;

    public static Topic of(Lane lane) {
        return lane == Lane.BULK ? JOBS : EVENT_JOBS;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean holdsJobs() {
        return this == JOBS || this == EVENT_JOBS;
    }
}
