package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.pressrun.common.kafka.Topic;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The JSON Schemas in the manual. They allow further members, which a test must not, or the two could drift apart. */
final class Schemas {
    private static final Path FOLDER = Path.of("../docs/schemas");
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private Schemas() {}

    static String of(Topic topic) {
        return switch (topic) {
            case JOBS, EVENT_JOBS -> "job";
            case STATUS -> "status";
            case REQUESTS -> "request";
            case COMPLETIONS -> "completion";
            case RUNS -> "run";
            case DEAD_LETTERS -> "dead-letter";
        };
    }

    static JsonNode read(String name) {
        return JsonMapper.shared().readTree(FOLDER.resolve(name + ".json"));
    }

    static JsonNode checked(String name, JsonNode message) {
        assertThat(REGISTRY.getSchema(closed(read(name))).validate(message))
                .as("%s as a %s", message, name)
                .isEmpty();
        return message;
    }

    private static JsonNode closed(JsonNode schema) {
        if (schema instanceof ObjectNode object) {
            if (object.has("$ref")) {
                object.setAll((ObjectNode) read(object.remove("$ref").asString().replace(".json", "")));
            }
            if (object.has("properties")) {
                object.put("additionalProperties", false);
            }
        }
        schema.forEach(Schemas::closed);
        return schema;
    }
}
