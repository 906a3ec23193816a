package dev.pressrun.worker;

import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobMessage;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Slices;
import java.util.List;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** A job's message together with its slice. */
record Job(JobId id, String template, RunOptions options, List<Order> orders) {

    /** An option that this worker does not know would be silently lost, so it is a fault. */
    private static final JsonMapper STRICT = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    static Job of(JobMessage message, byte[] slice) {
        RunOptions options = STRICT.treeToValue(message.options(), RunOptions.class);
        return new Job(message.id(), message.template(), options, Slices.read(slice));
    }
}
