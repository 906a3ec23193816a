package dev.pressrun.scheduler.console;

import dev.pressrun.engine.contract.Question;
import dev.pressrun.engine.contract.Type;
import dev.pressrun.scheduler.http.Refusal;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MultiValueMap;

/**
 * What a form has sent. An input is named by its field's path, such as {@code lines[0].qty}; {@code lines[]} holds the
 * number of items, and an amount or a period has an input for each of its parts.
 */
record Answers(MultiValueMap<String, String> inputs) {

    static final List<String> AMOUNT_PARTS = List.of("value", "currency");
    static final List<String> PERIOD_PARTS = List.of("mode", "quantity", "unit", "date", "event");

    private static final int MOST_ITEMS = 200;
    private static final int MOST_ITEMS_IN_ALL = 2_000;

    /** Numbers that print as they were typed, unlike a postcode with a leading zero. */
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("0|-?[1-9]\\d{0,14}|-?(0|[1-9]\\d{0,8})\\.\\d{0,3}[1-9]");

    Answers {
        long items = inputs.keySet().stream()
                .filter(name -> name.endsWith("[]"))
                .mapToLong(name -> number(inputs.getFirst(name)))
                .sum();
        if (items > MOST_ITEMS_IN_ALL) {
            throw Refusal.tooLarge("a form can have " + MOST_ITEMS_IN_ALL + " items; start a run from a file for more");
        }
    }

    String text(String name) {
        return Objects.requireNonNullElse(inputs.getFirst(name), "").replace("\r\n", "\n");
    }

    List<String> all(String name) {
        return inputs.getOrDefault(name, List.of()).stream()
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** A list that has not been touched starts with its least number of items, or with one if it is required. */
    int count(Question list, String path) {
        BigDecimal least = list.bounds().min();
        int atFirst = least != null ? least.intValue() : list.required() ? 1 : 0;
        return Math.min(MOST_ITEMS, inputs.containsKey(path + "[]") ? number(text(path + "[]")) : atFirst);
    }

    private static int number(@Nullable String text) {
        return text != null && text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0;
    }

    void add(String list) {
        inputs.set(list + "[]", Integer.toString(number(text(list + "[]")) + 1));
    }

    /** Takes out an item such as {@code lines[1]}, and moves those after it up. */
    void remove(String item) {
        Matcher removed = Pattern.compile("(.+)\\[(\\d{1,6})]").matcher(item);
        if (!removed.matches()) {
            return;
        }
        String list = removed.group(1);
        int gap = Integer.parseInt(removed.group(2));
        Pattern member = Pattern.compile(Pattern.quote(list) + "\\[(\\d{1,6})](.*)");
        Map<String, List<String>> before = new LinkedHashMap<>(inputs);
        inputs.clear();
        before.forEach((name, values) -> {
            Matcher of = member.matcher(name);
            int index = of.matches() ? Integer.parseInt(of.group(1)) : -1;
            if (index != gap) {
                inputs.put(index > gap ? list + "[" + (index - 1) + "]" + of.group(2) : name, values);
            }
        });
        inputs.set(list + "[]", Integer.toString(Math.max(0, number(text(list + "[]")) - 1)));
    }

    /**
     * The record that the answers make.
     *
     * @param asked which paths count
     * @param complete whether a field that no config declares is, when blank, empty text like a spreadsheet's cell
     */
    Map<String, Object> record(
            Map<String, Question> questions, String prefix, Predicate<String> asked, boolean complete) {
        Map<String, Object> record = new LinkedHashMap<>();
        for (Question question : questions.values()) {
            String path = prefix + question.name();
            Object value = question.isDerived() || !asked.test(path) ? null : value(question, path, asked, complete);
            if (value != null) {
                record.put(question.name(), value);
            }
        }
        return record;
    }

    private @Nullable Object value(Question question, String path, Predicate<String> asked, boolean complete) {
        return switch (question.type()) {
            case STRUCTURED ->
                isOmitted(question, path) ? null : record(question.fields(), path + ".", asked, complete);
            case LIST ->
                IntStream.range(0, count(question, path))
                        .mapToObj(index -> path + "[" + index + "]")
                        .map(item -> question.fields().isEmpty()
                                ? (Object) text(item)
                                : record(question.fields(), item + ".", asked, complete))
                        .toList();
            case MULTICHOICE -> inputs.containsKey(path) ? all(path) : null;
            case AMOUNT -> text(path + ".value").isBlank() ? null : parts(path, AMOUNT_PARTS);
            case PERIOD -> isBlank(question, path) ? null : parts(path, PERIOD_PARTS);
            default -> single(question, text(path), complete);
        };
    }

    private static @Nullable Object single(Question question, String text, boolean complete) {
        if (text.isBlank()) {
            return complete && !question.required() && !question.declared() ? "" : null;
        } else if (question.type() == Type.BOOL) {
            return text.equals("yes");
        }
        if (question.type() == Type.ANY && PLAIN_NUMBER.matcher(text).matches()) {
            return text.contains(".") ? new BigDecimal(text) : (Object) Long.valueOf(text);
        }
        return text;
    }

    /** An optional structure with nothing in it is absent, so that its members are not demanded. */
    boolean isOmitted(Question structure, String path) {
        return structure.declared() && !structure.required() && isBlank(structure, path);
    }

    boolean isBlank(Question question, String path) {
        return switch (question.type()) {
            case STRUCTURED ->
                question.fields().values().stream().allMatch(field -> isBlank(field, path + "." + field.name()));
            case LIST -> count(question, path) == 0;
            case MULTICHOICE -> all(path).isEmpty();
            case AMOUNT -> text(path + ".value").isBlank();
            case PERIOD ->
                switch (text(path + ".mode")) {
                    case "indefinite" -> false;
                    case "until" -> text(path + ".date").isBlank();
                    case "event" -> text(path + ".event").isBlank();
                    default -> text(path + ".quantity").isBlank();
                };
            default -> text(path).isBlank();
        };
    }

    private Map<String, String> parts(String path, List<String> names) {
        Map<String, String> parts = new LinkedHashMap<>();
        names.stream()
                .filter(name -> !text(path + "." + name).isBlank())
                .forEach(name -> parts.put(name, text(path + "." + name)));
        return parts;
    }
}
