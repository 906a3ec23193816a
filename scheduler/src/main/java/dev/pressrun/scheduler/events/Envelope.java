package dev.pressrun.scheduler.events;

import dev.pressrun.common.message.Wire;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.http.Refusal;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** An event's members, freed of the CloudEvents envelope that it may have come in, and not yet checked. */
record Envelope(ObjectNode members) {

    /**
     * Reads a plain event, or a CloudEvent in structured or binary mode.
     *
     * @param attributes gives a CloudEvents attribute from the transport's headers
     */
    static Envelope open(byte[] body, Function<String, @Nullable String> attributes) {
        ObjectNode message = Json.read(body, ObjectNode.class);
        if (message.has("specversion")) {
            return identified(data(message), name -> message.path(name).stringValue(null));
        }
        return attributes.apply("specversion") == null ? new Envelope(message) : identified(message, attributes);
    }

    /** The sender's id, if it has given a usable one. */
    Optional<String> id() {
        JsonNode id = members.path("id");
        return id.isString() || id.isIntegralNumber()
                ? Optional.of(Names.id("an event's id", id.asString()))
                : Optional.empty();
    }

    @Nullable
    String source() {
        JsonNode source = members.path("source");
        return source.isString() ? Names.id("an event's source", source.asString()) : null;
    }

    Event event() {
        Event event = Json.read(members, Event.class);
        if (event.version() != null && event.version() != Wire.VERSION) {
            throw Refusal.malformed("this service reads events of version " + Wire.VERSION);
        }
        return event;
    }

    private static ObjectNode data(ObjectNode cloudEvent) {
        if (cloudEvent.path("data_base64").isString()) {
            try {
                return Json.read(
                        Base64.getDecoder()
                                .decode(cloudEvent.path("data_base64").asString()),
                        ObjectNode.class);
            } catch (IllegalArgumentException e) {
                throw Refusal.malformed("data_base64 is not Base64");
            }
        }
        if (cloudEvent.path("data") instanceof ObjectNode data) {
            return data;
        }
        throw Refusal.malformed("a CloudEvent needs an object as its data");
    }

    private static Envelope identified(ObjectNode data, Function<String, @Nullable String> attributes) {
        return new Envelope(data.put("id", attributes.apply("id")).put("source", attributes.apply("source")));
    }
}
