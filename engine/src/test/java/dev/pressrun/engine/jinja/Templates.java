package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pressrun.engine.format.Formatting;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.Header;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Renders plain text for tests. */
public final class Templates {
    public static final Library LIBRARY = Formatting.addTo(Library.standard());
    public static final ZonedDateTime NOW = ZonedDateTime.parse("2031-03-09T14:05:00+01:00[Europe/Oslo]");

    static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.USE_LONG_FOR_INTS)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();

    private Templates() {}

    /** JSON, in which names need no quotes and text may have single ones. */
    public static Map<String, Object> json(String text) {
        return JSON.readValue(text, new TypeReference<>() {});
    }

    /** A row of a spreadsheet, from the names of its columns and its cells with bars between them. */
    public static Map<String, Object> row(String names, String cells) {
        return new Header(Stream.of(names.split("\\|", -1)).map(Column::named).toList())
                .row(Stream.of(cells.split("\\|", -1)).toArray());
    }

    public static Program compile(String template) {
        return Program.ofText(template, "t.txt", Delimiters.DEFAULT, LIBRARY);
    }

    public static Environment environment(Missing missing) {
        return new Environment(missing, Locale.US, NOW);
    }

    public static String render(String template, Map<String, ?> record) {
        return render(template, record, Missing.ERROR);
    }

    public static String render(String template, Map<String, ?> record, Missing missing) {
        return compile(template).text(new Render(record, environment(missing)));
    }

    public static ProblemException failure(String template, Map<String, ?> record) {
        ProblemException failure = catchThrowableOfType(ProblemException.class, () -> render(template, record));
        assertThat(failure).as("the failure of %s", template).isNotNull();
        return failure;
    }

    static String resource(String name) {
        try (InputStream in = Templates.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
