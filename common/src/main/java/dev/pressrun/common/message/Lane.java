package dev.pressrun.common.message;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Each lane has its own topic and its own threads, so that a single document never queues behind a batch. */
public enum Lane {
    BULK,
    EVENT;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
