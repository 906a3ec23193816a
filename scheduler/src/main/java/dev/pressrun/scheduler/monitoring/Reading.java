package dev.pressrun.scheduler.monitoring;

import io.micrometer.core.instrument.Tags;

/** The value of one series. */
record Reading(String meter, Tags labels, double value) {

    Reading(String meter, String label, String labelled, double value) {
        this(meter, Tags.of(label, labelled), value);
    }
}
