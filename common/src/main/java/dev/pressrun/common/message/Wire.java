package dev.pressrun.common.message;

import com.fasterxml.jackson.annotation.JsonInclude;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes and reads messages. A reader skips members that it does not know, so a version can gain members. */
public final class Wire {
    /** Rises only when an older reader would misunderstand a message. */
    public static final int VERSION = 1;

    private static final JsonMapper JSON = JsonMapper.builder()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private Wire() {}

    /** The message as a JSON object that starts with its version. */
    public static byte[] write(Object message) {
        ObjectNode members = JSON.valueToTree(message);
        return JSON.writeValueAsBytes(
                JSON.createObjectNode().put("version", VERSION).setAll(members));
    }

    /**
     * Reads a message whose type has these type arguments.
     *
     * @throws IllegalArgumentException if it is malformed or of another version
     */
    public static <T> T read(byte[] json, Class<T> type, Class<?>... arguments) {
        try {
            JsonNode tree = JSON.readTree(json);
            int version = tree.path("version").asInt(0);
            if (version != VERSION) {
                throw new IllegalArgumentException(
                        "the message has version " + version + ", and this service reads version " + VERSION);
            }
            return JSON.treeToValue(tree, JSON.getTypeFactory().constructParametricType(type, arguments));
        } catch (JacksonException e) {
            throw new IllegalArgumentException("the message is not a well-formed " + type.getSimpleName(), e);
        }
    }
}
