package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Formula;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One field of a contract, in either dialect.
 *
 * @param declared whether the type was stated; one that was inferred checks a cell, but lets it print as it was typed
 * @param required whether a record fails without it, once the render reaches it
 * @param fields the members of a structure, or of each item of a list
 * @param followups the questions that a form shows under this one: for every answer under the empty key, and under
 *     {@code yes}, {@code no} and {@code none} for those answers
 * @param compute null unless it is a computable with a formula
 * @param content null unless it is a message
 * @param settings all its keys as they were written, such as {@code hint}, {@code currencies} or {@code true_label}
 */
public record Question(
        String name,
        Type type,
        boolean declared,
        boolean required,
        Bounds bounds,
        List<Option> options,
        Map<String, Question> fields,
        Map<String, List<String>> followups,
        @Nullable Formula compute,
        @Nullable Program content,
        Map<String, @Nullable Object> settings,
        Place place) {

    private static final String IMPLIED = " implied";

    /** A field that no config lists, with the type that its name or its place suggests. */
    static Question implied(String name, Type type, Map<String, Question> fields, Place place) {
        return new Question(
                name,
                type,
                false,
                false,
                Bounds.NONE,
                List.of(),
                fields,
                Map.of(),
                null,
                null,
                Map.of(IMPLIED, true),
                place);
    }

    boolean isImplied() {
        return settings.containsKey(IMPLIED);
    }

    Question with(Type newType, Map<String, Question> members) {
        return new Question(
                name, newType, declared, required, bounds, options, members, followups, compute, content, settings,
                place);
    }

    /** The label, or else the name in words. */
    public String label() {
        String words = name.replace('_', ' ').strip();
        return setting(
                "label", words.isEmpty() ? name : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    /** Markdown that may hold tags; empty if there is none. */
    public String help() {
        return setting("help", setting("description", ""));
    }

    public String setting(String key, String fallback) {
        Object value = settings.get(key);
        return value == null ? fallback : Values.text(value);
    }

    /** A setting that is a list; empty if it was left out. */
    public List<String> listed(String key) {
        Object value = settings.get(key);
        return value instanceof List<?> items
                ? items.stream().map(Values::text).toList()
                : value == null ? List.of() : List.of(Values.text(value));
    }

    /** Null is a default only for a tristate, where it is the third answer. */
    public boolean hasDefault() {
        return type == Type.TRISTATE ? settings.containsKey("default") : !Values.isBlank(settings.get("default"));
    }

    /** Whether its value is worked out or shown, never asked for. */
    public boolean isDerived() {
        return compute != null || type.isMessage();
    }

    /** Whether a record that reaches it must bring it. */
    public boolean isDemanded() {
        return required && !hasDefault() && !isDerived();
    }
}
