package dev.pressrun.common.message;

import java.util.Objects;
import tools.jackson.databind.JsonNode;

/**
 * Asks a worker to render one slice. The keys of the slice, the outputs and the result follow from the id.
 *
 * @param attempt from 1; rises with each fault that a worker reports, and tells a stale report from a fresh one
 * @param template the hash that names the template's version
 * @param options the run's options, with its clock pinned
 */
public record JobMessage(JobId id, int attempt, String template, JsonNode options) {

    public JobMessage {
        Objects.requireNonNull(id, "id");
        Objects.requireNonNull(template, "template");
        Objects.requireNonNull(options, "options");
    }
}
