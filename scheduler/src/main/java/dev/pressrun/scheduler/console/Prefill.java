package dev.pressrun.scheduler.console;

import dev.pressrun.engine.contract.Question;
import dev.pressrun.engine.contract.Type;
import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.Values;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;

/** Writes a value into the inputs of a form: a default, or what {@code recommend()} hands to the next form. */
final class Prefill {

    private static final int MOST_INPUTS = 2_000;

    private Prefill() {}

    static void write(String path, @Nullable Object value, MultiValueMap<String, String> inputs) {
        if (Values.isBlank(value) || inputs.size() > MOST_INPUTS) {
            return;
        }
        if (value instanceof Map<?, ?> members) {
            members.forEach((name, member) -> write(path + "." + name, member, inputs));
        } else if (value instanceof List<?> items) {
            // Whether the other form has a list or a multichoice there is not known, so both spellings are given.
            inputs.set(path + "[]", Integer.toString(items.size()));
            for (int i = 0; i < items.size(); i++) {
                write(path + "[" + i + "]", items.get(i), inputs);
                if (!(items.get(i) instanceof Map)) {
                    inputs.add(path, Values.text(items.get(i)));
                }
            }
        } else if (value instanceof CustomValue custom) {
            Stream.concat(Answers.AMOUNT_PARTS.stream(), Answers.PERIOD_PARTS.stream())
                    .forEach(part -> write(path + "." + part, custom.member(part), inputs));
        } else {
            inputs.set(
                    path,
                    value instanceof Boolean yes
                            ? (yes ? "yes" : "no")
                            : value instanceof LocalDate date ? date.toString() : Values.text(value));
        }
    }

    /** Gives a question its default, unless the form has sent something for it. */
    static void withDefault(Question question, String path, LocalDate today, MultiValueMap<String, String> inputs) {
        if (!question.hasDefault()
                || Stream.of("", "[]", ".value", ".mode").anyMatch(part -> inputs.containsKey(path + part))) {
            return;
        }
        Object value = question.settings().get("default");
        String[] words = Values.text(value).split("\\s+", 2);
        if (question.type() == Type.TRISTATE && value == null) {
            inputs.set(path, "none");
        } else if (question.type() == Type.DATE && "today".equals(value)) {
            write(path, today, inputs);
        } else if (question.type() == Type.AMOUNT && !(value instanceof Map)) {
            write(path + ".value", value, inputs);
        } else if (question.type() == Type.PERIOD && words.length == 2 && words[0].matches("\\d+")) {
            write(
                    path,
                    Map.of("mode", "duration", "quantity", words[0], "unit", words[1].replaceFirst("s?$", "s")),
                    inputs);
        } else {
            write(path, value, inputs);
        }
    }
}
