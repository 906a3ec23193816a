package dev.pressrun.scheduler.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.pressrun.engine.problem.ProblemException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;

/** Reads callers' JSON strictly: a misspelt option that was skipped would give wrong letters. */
public final class Json {
    /** Kafka's default for a message, so an event that fits one way fits the other. */
    private static final int LONGEST = 1 << 20;

    /** Numbers keep the digits that they were written with. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();

    private Json() {}

    /** A request's body, refused as soon as it passes the limit. */
    public static byte[] body(HttpServletRequest request) throws IOException {
        return bounded(request.getInputStream().readNBytes(LONGEST + 1));
    }

    /** Reads an object; nothing at all counts as an empty one. */
    public static <T> T read(byte @Nullable [] json, Class<T> type) {
        try {
            JsonNode tree =
                    json == null || json.length == 0 ? MAPPER.createObjectNode() : MAPPER.readTree(bounded(json));
            return read(tree, type);
        } catch (JacksonException e) {
            throw Refusal.malformed("this is not well-formed JSON: " + e.getOriginalMessage());
        }
    }

    public static <T> T read(JsonNode tree, Class<T> type) {
        if (!tree.isObject()) {
            throw Refusal.malformed("a JSON object is expected");
        }
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (JacksonException e) {
            throw explained(e);
        }
    }

    /** Reads what {@link #write} gave for a column. */
    public static <T> T stored(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    private static byte[] bounded(byte[] json) {
        if (json.length > LONGEST) {
            throw Refusal.tooLarge("the JSON is longer than 1 MiB; submit a large record as a run's file");
        }
        return json;
    }

    private static RuntimeException explained(JacksonException e) {
        if (e.getCause() instanceof ProblemException problem) {
            return problem;
        }
        if (e.getCause() instanceof Refusal refusal) {
            return refusal;
        }
        String member = e.getPath().stream()
                .map(step -> step.getPropertyName() == null ? "" + step.getIndex() : step.getPropertyName())
                .collect(Collectors.joining("."));
        if (e instanceof UnrecognizedPropertyException unknown) {
            return Refusal.malformed("\"" + member + "\" is not a member here; there are "
                    + unknown.getKnownPropertyIds().stream()
                            .map(Object::toString)
                            .sorted()
                            .collect(Collectors.joining(", ")));
        }
        return Refusal.malformed(
                "\"" + member + "\" has " + (e instanceof MismatchedInputException ? "the wrong type or " : "")
                        + "a value that is not allowed there");
    }
}
