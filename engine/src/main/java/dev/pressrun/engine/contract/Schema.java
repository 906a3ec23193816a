package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Use;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes a record in JSON Schema, from the contract's questions and from the fields that the tags read. */
final class Schema {
    private final Map<String, Object> keywords = new LinkedHashMap<>();
    private final Map<String, Schema> properties = new LinkedHashMap<>();
    private final Set<String> required = new LinkedHashSet<>();
    private @Nullable Schema items;

    /** Members that text and dates have too, so that reading one says nothing about an object. */
    private static final Set<String> PARTS_OF_A_DATE = Set.of("year", "month", "day", "hour", "minute", "second");

    static Map<String, Object> of(Contract contract) {
        Schema root = new Schema().put("$schema", "https://json-schema.org/draft/2020-12/schema");
        root.putText("title", contract.config().title())
                .putText("description", contract.config().description())
                .put("type", "object");
        root.addAll(contract.questions());
        contract.uses().forEach(root::add);
        return root.toMap();
    }

    private Schema put(String keyword, @Nullable Object value) {
        if (value != null) {
            keywords.put(keyword, value);
        }
        return this;
    }

    private Schema putText(String keyword, String text) {
        return put(keyword, text.isBlank() ? null : text.strip());
    }

    private Schema property(String name) {
        return properties.computeIfAbsent(name, unused -> new Schema());
    }

    private Schema items() {
        if (items == null) {
            items = new Schema();
        }
        return items;
    }

    private void addAll(Map<String, Question> questions) {
        questions.values().stream()
                .filter(question -> !question.isDerived())
                .forEach(question -> property(question.name()).describe(question));
    }

    private void describe(Question question) {
        putText("title", question.setting("label", ""))
                .putText("description", question.help().isEmpty() ? question.setting("question", "") : question.help());
        Bounds bounds = question.bounds();
        List<Object> options = question.options().stream().map(Option::value).toList();
        switch (question.type()) {
            case TEXT, TEXTAREA, ASSISTED, PHONE -> put("type", "string");
            case PASSWORD -> put("type", "string").put("writeOnly", true);
            case EMAIL, DATE ->
                put("type", "string").put("format", question.type().id());
            case NUMBER -> number(bounds);
            case BOOL -> put("type", "boolean");
            case TRISTATE -> put("type", List.of("boolean", "null"));
            case CHOICE -> put("enum", options);
            case MULTICHOICE -> array(bounds).put("enum", options);
            case LIST ->
                array(bounds)
                        .put("type", question.fields().isEmpty() ? null : "object")
                        .addAll(question.fields());
            case STRUCTURED -> put("type", "object").addAll(question.fields());
            case AMOUNT -> amount(question);
            case PERIOD -> period(question);
            default -> {}
        }
        if (question.type() != Type.PASSWORD
                && !Bounds.TODAY.equals(question.settings().get("default"))) {
            put("default", question.settings().get("default"));
        }
    }

    private void number(Bounds bounds) {
        put("type", "number").put("minimum", bounds.min()).put("maximum", bounds.max());
    }

    /** Gives the schema of the items. */
    private Schema array(Bounds bounds) {
        return put("type", "array")
                .put("minItems", bounds.min())
                .put("maxItems", bounds.max())
                .items();
    }

    private void amount(Question question) {
        List<String> currencies = question.listed("currencies");
        number(question.bounds());
        put("type", currencies.size() > 1 ? "object" : List.of("object", "number"));
        property("value").number(question.bounds());
        property("currency").put("type", "string").put("enum", currencies.isEmpty() ? null : currencies);
        required.addAll(currencies.size() > 1 ? List.of("value", "currency") : List.of("value"));
    }

    private void period(Question question) {
        List<String> events = question.listed("allowed_events");
        put("type", List.of("object", "string"));
        property("mode").put("enum", Period.modes(question));
        property("quantity").number(question.bounds());
        property("unit").put("enum", Period.units(question));
        property("date").put("type", "string").put("format", "date");
        property("event").put("type", "string").put("enum", events.isEmpty() ? null : events);
    }

    private void add(Use use) {
        Schema schema = this;
        for (String step : use.path().split("\\.", -1)) {
            String name = step.replace("[]", "");
            boolean isObject = "object".equals(schema.keywords.get("type"));
            if (!isObject && (schema.keywords.containsKey("type") || schema.keywords.containsKey("enum"))) {
                return;
            } else if (!PARTS_OF_A_DATE.contains(name)) {
                schema.put("type", "object");
            }
            if (use.required()) {
                schema.required.add(name);
            }
            schema = schema.property(name);
            for (int depth = (step.length() - name.length()) / "[]".length(); depth > 0; depth--) {
                schema = schema.items();
            }
        }
    }

    private Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>(keywords);
        if (!properties.isEmpty()) {
            Map<String, Object> members = new LinkedHashMap<>();
            properties.forEach((name, schema) -> members.put(name, schema.toMap()));
            map.put("properties", members);
        }
        if (!required.isEmpty()) {
            map.put("required", List.copyOf(required));
        }
        if (items != null) {
            // A loop can also go through an object's keys, but then it reads no members of them.
            if (!items.properties.isEmpty()) {
                map.putIfAbsent("type", "array");
            }
            map.put("items", items.toMap());
        }
        return map;
    }
}
