package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Formula;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Spelling;
import dev.pressrun.engine.jinja.Undefined;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.ColumnNames;
import dev.pressrun.engine.value.Row;
import java.math.BigDecimal;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A record, or one structure in it, as its contract makes it. Values that are there are checked at once. An absent one
 * is a violation only when the render reaches it, and a computable is worked out when it is first read.
 */
final class Fields extends AbstractMap<String, Object> {
    private final Check check;
    private final Map<String, Question> questions;
    private final Map<?, ?> given;
    private final String prefix;
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> computed = new HashMap<>(0);
    private final Map<String, Optional<Question>> looseNames = new HashMap<>(0);

    Fields(Check check, Map<String, Question> questions, Map<?, ?> given, String prefix) {
        this.check = check;
        this.questions = questions;
        this.given = given;
        this.prefix = prefix;
        for (Question question : questions.values()) {
            if (!question.isDerived()) {
                take(question);
            }
        }
    }

    private void take(Question question) {
        String path = prefix + question.name();
        Object value = null;
        try {
            value = given.get(question.name());
            boolean thirdAnswer =
                    question.type() == Type.TRISTATE && value == null && given.containsKey(question.name());
            if (!isAbsent(value) || thirdAnswer) {
                values.put(question.name(), convert(question, value, path));
            } else if (question.hasDefault()) {
                values.put(question.name(), convert(question, defaultOf(question), path));
            }
        } catch (Misfit e) {
            refuse(
                    question,
                    value,
                    '"' + path + "\" " + (question.type() == Type.PASSWORD ? "must be text" : e.getMessage()));
        } catch (ProblemException e) {
            refuse(question, value, '"' + path + "\": " + e.problems().get(0).message());
        }
    }

    private void refuse(Question question, @Nullable Object value, String message) {
        if (check.stage() == Check.Stage.NAMING) {
            values.put(question.name(), value);
        } else {
            check.violate(prefix + question.name(), new Problem(Code.VALUE_INVALID, message, question.place()));
            values.put(question.name(), Undefined.optional(prefix + question.name()));
        }
    }

    private @Nullable Object defaultOf(Question question) {
        Object value = question.settings().get("default");
        if (question.type() == Type.ANY) {
            return Yaml.untyped(value);
        }
        return question.type() == Type.DATE && Bounds.TODAY.equals(value)
                ? check.environment().now().toLocalDate()
                : value;
    }

    /** A table has a structure's columns in every row, so one whose cells are all empty is not there. */
    private static boolean isAbsent(@Nullable Object value) {
        return value instanceof Row row ? row.values().stream().allMatch(Fields::isAbsent) : Values.isBlank(value);
    }

    private @Nullable Object convert(Question question, @Nullable Object value, String path) {
        if (question.type() == Type.STRUCTURED) {
            return structure(question, value, path);
        } else if (question.type() == Type.LIST) {
            return list(question, value, path);
        }
        Object converted = new Conversion(question, check.environment()).of(value);
        if (question.type() == Type.PASSWORD) {
            check.secrets().add(Values.text(converted));
        }
        return converted;
    }

    private Fields structure(Question question, @Nullable Object value, String path) {
        if (!(value instanceof Map<?, ?> members)) {
            throw Misfit.of(
                    "be an object with " + String.join(", ", question.fields().keySet()), value);
        }
        return new Fields(check, question.fields(), members, path + ".");
    }

    private List<?> list(Question question, @Nullable Object value, String path) {
        if (!(value instanceof List<?> items)) {
            throw Misfit.of("be a list", value);
        }
        List<@Nullable Object> checked = new ArrayList<>(items.size());
        for (Object item : items) {
            if (!question.fields().isEmpty() && !(item instanceof Map)) {
                throw Misfit.of(
                        "hold objects with "
                                + String.join(", ", question.fields().keySet()),
                        item);
            }
            checked.add(
                    question.fields().isEmpty() ? item : structure(question, item, path + "[" + checked.size() + "]"));
        }
        try {
            question.bounds().check(BigDecimal.valueOf(items.size()), "have", " items");
        } catch (Misfit e) {
            // The items stay, so that what is wrong with them is reported too.
            check.violate(path, new Problem(Code.VALUE_INVALID, '"' + path + "\" " + e.getMessage(), question.place()));
        }
        return checked;
    }

    /** A table's columns match loosely, so its declared fields do too. */
    private @Nullable Question question(@Nullable Object key) {
        Question question = questions.get(key);
        if (question == null && given instanceof Row && key instanceof String name && !questions.isEmpty()) {
            return looseNames
                    .computeIfAbsent(
                            name, unused -> Optional.ofNullable(questions.get(ColumnNames.keyIn(questions, name))))
                    .orElse(null);
        }
        return question;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        reach(key);
        Question question = question(key);
        if (question == null) {
            return given.get(key);
        } else if (!shows(question)) {
            return null;
        } else if (values.containsKey(question.name())) {
            return values.get(question.name());
        } else if (question.compute() != null) {
            return compute(question.name(), question.compute());
        }
        String path = prefix + question.name();
        if (question.type().isMessage()) {
            return Undefined.watched(path, () -> check.show(question, path, this));
        } else if (question.isImplied()) {
            return given.get(question.name());
        }
        return question.required() ? Undefined.watched(path, () -> demand(question, path)) : Undefined.optional(path);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        reach(key);
        Question question = question(key);
        return question == null ? given.containsKey(key) : shows(question);
    }

    /** Tells a form which answer is being read. Through a component, that may be one of the host's. */
    private void reach(@Nullable Object key) {
        Trail trail = check.trail();
        if (trail == null || trail.isMuted() || !(key instanceof String name)) {
            return;
        }
        if (given instanceof Fields outer) {
            outer.reach(name);
        } else if (!(given instanceof Component.Sources sources) || sources.leavesOpen(name, trail)) {
            trail.reach(prefix + name);
        }
    }

    /** Whether the field is seen at all; if not, it is missing as it would be without a contract. */
    private boolean shows(Question question) {
        boolean rules = check.stage() == Check.Stage.RULES;
        if (values.containsKey(question.name())) {
            return !(rules && values.get(question.name()) instanceof Undefined);
        } else if (question.isDerived()) {
            return true;
        } else if (question.isImplied()) {
            return !rules && given.containsKey(question.name());
        }
        boolean demanding =
                check.stage() == Check.Stage.RENDERING && check.environment().missing() == Missing.ERROR;
        return !rules && (!question.required() || demanding);
    }

    private @Nullable Object compute(String name, Formula formula) {
        if (computed.containsKey(name)) {
            return computed.get(name);
        }
        Object value = formula.evaluate(check.render(), this);
        if (check.stage() == Check.Stage.RENDERING) {
            computed.put(name, value);
        }
        return value;
    }

    private void demand(Question question, String path) {
        List<String> members = question.type() != Type.STRUCTURED
                ? List.of()
                : question.fields().values().stream()
                        .filter(Question::isDemanded)
                        .map(field -> path + "." + field.name())
                        .toList();
        List<?> others =
                given.keySet().stream().filter(name -> question(name) == null).toList();
        String message = '"' + path + "\" is required but has no value"
                + (members.isEmpty() ? "" : " (it needs " + String.join(", ", members) + ")")
                + Spelling.suggestion(question.name(), others);
        check.violate(
                path,
                new Problem(
                        Code.FIELD_MISSING,
                        message,
                        Objects.requireNonNullElse(check.render().place(), question.place())));
    }

    /** What the record has, converted, and the defaults; computables are found only by name. */
    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        Map<String, Object> all = new LinkedHashMap<>();
        given.forEach((key, value) -> {
            Question question = question(key);
            if (question == null) {
                all.put(String.valueOf(key), value);
            } else if (values.containsKey(question.name())) {
                all.put(question.name(), values.get(question.name()));
            }
        });
        all.putAll(values);
        return Collections.unmodifiableMap(all).entrySet();
    }
}
