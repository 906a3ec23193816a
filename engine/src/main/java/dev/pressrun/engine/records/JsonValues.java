package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Problem;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads one JSON value as plain data. It always reads to the value's end, so that the next one can follow a fault. */
final class JsonValues {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.RECORD_CHARS)
                    .maxNestingDepth(100 * Limits.NESTING)
                    .build())
            .build();

    private final JsonParser parser;
    private @Nullable Problem fault;
    private boolean undecodable;
    private long values;
    private long chars;

    JsonValues(JsonParser parser) {
        this.parser = parser;
    }

    static JsonParser parser(Reader text) {
        return FACTORY.createParser(ObjectReadContext.empty(), text);
    }

    static JsonParser parser(String text) {
        return FACTORY.createParser(ObjectReadContext.empty(), text);
    }

    /** The value at the parser's current token; incomplete if there is a {@link #fault}. */
    @Nullable
    Object read() {
        return value(0);
    }

    @Nullable
    Problem fault() {
        return fault;
    }

    boolean hasUndecodableText() {
        return undecodable;
    }

    private @Nullable Object value(int depth) {
        if (depth > Limits.NESTING) {
            fail(Limits.exceeded("the record", Limits.NESTING, "levels"));
        } else if (++values > Limits.RECORD_VALUES) {
            fail(Limits.exceeded("the record", Limits.RECORD_VALUES, "values"));
        }
        if (fault != null) {
            parser.skipChildren();
            return null;
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(depth);
            case START_ARRAY -> array(depth);
            case VALUE_STRING -> text(parser.getString());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? parser.getBigIntegerValue()
                        : (Object) parser.getLongValue();
            case VALUE_NUMBER_FLOAT -> decimal();
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            default -> null;
        };
    }

    private Map<String, @Nullable Object> object(int depth) {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
            String key = text(parser.currentName());
            if (members.containsKey(key)) {
                fail(Loading.unreadable("the key \"" + key + "\" stands twice in one object"));
            }
            parser.nextToken();
            Object member = value(depth + 1);
            if (fault == null) {
                members.put(key, member);
            }
        }
        return members;
    }

    private List<@Nullable Object> array(int depth) {
        List<@Nullable Object> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Object item = value(depth + 1);
            if (fault == null) {
                items.add(item);
            }
        }
        return items;
    }

    private String text(String text) {
        chars += text.length();
        if (chars > Limits.RECORD_CHARS) {
            fail(Limits.exceeded("the record", Limits.RECORD_CHARS, "characters"));
        }
        undecodable |= text.indexOf(TextFile.UNDECODABLE) >= 0;
        return Texts.composed(text);
    }

    private @Nullable BigDecimal decimal() {
        try {
            BigDecimal number = new BigDecimal(parser.getString());
            if (Math.abs((long) number.scale()) <= Limits.EXPONENT) {
                return number;
            }
            fail(Limits.exceeded("a number", Limits.EXPONENT, "digits"));
        } catch (NumberFormatException e) {
            fail(Loading.unreadable(
                    parser.getString() + " is not a number that can be printed; write null for no value"));
        }
        return null;
    }

    private void fail(Problem problem) {
        if (fault == null) {
            fault = problem;
        }
    }
}
