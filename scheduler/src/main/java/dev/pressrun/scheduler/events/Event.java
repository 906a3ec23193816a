package dev.pressrun.scheduler.events;

import dev.pressrun.engine.RunOptions;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A request for one document.
 *
 * @param id the sender's own; a repeated one gives no second document
 * @param source the sender, within which ids are unique
 * @param template a registered name, or {@code NAME@VERSION}
 */
record Event(
        @Nullable Integer version,
        @Nullable String id,
        @Nullable String source,
        @Nullable String template,
        @Nullable JsonNode record,
        @Nullable RunOptions options) {}
