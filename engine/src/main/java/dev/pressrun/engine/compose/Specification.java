package dev.pressrun.engine.compose;

import dev.pressrun.engine.docx.BlankDocument;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.prose.TextFiles;
import dev.pressrun.engine.rich.Spec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * A document described in JSON. It becomes a Word template whose every story is one tag that prints blocks, so it is
 * written by the same code as a {@code blocks} value.
 */
final class Specification {
    private static final String FUNCTION = "_specified";
    private static final Set<String> DOCUMENT =
            Set.of("title", "creator", "subject", "description", "styles", "sections");
    private static final Set<String> STYLES = Set.of("defaultFont", "defaultFontSize");
    private static final Set<String> SECTION = Set.of("header", "footer", "content", "pageSize", "orientation");

    private final String file;
    private final SpecifiedValues values;
    private final Map<String, Object> parts = new HashMap<>();
    private final BlankDocument document;

    Specification(byte[] json, String file, Delimiters delimiters, Library library) {
        this.file = file;
        this.values = new SpecifiedValues(file, delimiters, library);
        Spec root = Spec.of(parse(json), file).allowing(DOCUMENT);
        Spec styles = Spec.of(Objects.requireNonNullElse(root.get("styles"), Map.of()), "styles")
                .allowing(STYLES);
        document = new BlankDocument(
                styles.has("defaultFont") ? styles.text("defaultFont") : "Calibri",
                styles.has("defaultFontSize") ? styles.number("defaultFontSize", 1, 200) : 11);
        Map<String, String> properties = new TreeMap<>();
        for (String name : List.of("title", "creator", "subject", "description")) {
            if (root.has(name)) {
                properties.put(name, "{{ " + call(name, root.text(name)) + " }}");
            }
        }
        document.properties(properties);
        List<?> sections = root.list("sections");
        if (sections.isEmpty()) {
            throw root.invalid("needs at least one section");
        }
        for (int at = 0; at < sections.size(); at++) {
            addSection("sections[" + at + "]", sections.get(at));
        }
    }

    private Object parse(byte[] json) {
        try {
            return JsonMapper.builder()
                    .enable(DeserializationFeature.USE_LONG_FOR_INTS, DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build()
                    .readValue(TextFiles.decode(json), Object.class);
        } catch (JacksonException malformed) {
            TokenStreamLocation location = malformed.getLocation();
            throw new ProblemException(
                    Code.TEMPLATE_SYNTAX,
                    "the JSON is malformed: " + malformed.getOriginalMessage(),
                    new Place(file, location == null ? "" : "line " + location.getLineNr(), ""));
        }
    }

    private void addSection(String path, @Nullable Object members) {
        Spec section = Spec.of(members, path).allowing(SECTION);
        boolean letter = section.has("pageSize")
                && section.word("pageSize", List.of("A4", "Letter")).equals("Letter");
        boolean landscape = section.has("orientation")
                && section.word("orientation", List.of("portrait", "landscape")).equals("landscape");
        int shorter = letter ? 12_240 : 11_906;
        int longer = letter ? 15_840 : 16_838;
        document.section(
                "{{p blocks(" + call(path + ".content", section.has("content") ? section.get("content") : List.of())
                        + ") }}",
                margin(path, section, "header"),
                margin(path, section, "footer"),
                landscape ? longer : shorter,
                landscape ? shorter : longer);
    }

    private String margin(String path, Spec section, String name) {
        if (!section.has(name)) {
            return "";
        }
        Spec margin = Spec.of(section.get(name), path + "." + name).allowing(Set.of("paragraphs"));
        return "{{p blocks(" + call(path + "." + name + ".paragraphs", margin.list("paragraphs")) + ") }}";
    }

    private String call(String path, @Nullable Object value) {
        parts.put(path, values.compile(Objects.requireNonNull(value), path));
        return FUNCTION + "('" + path + "')";
    }

    byte[] docx() {
        return document.toBytes();
    }

    /** What the tags of {@link #docx} need. */
    Library addTo(Library library) {
        return library.withFunction(
                FUNCTION,
                call -> SpecifiedValues.fill(
                        parts.get(call.text(0)), call.scope().render()));
    }

    List<Program> programs() {
        return values.programs();
    }
}
