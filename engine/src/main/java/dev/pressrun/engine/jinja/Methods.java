package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.ProblemException;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods that one name stands for, on each kind of value that has it. */
record Methods(
        @Nullable TemplateFunction ofText,
        @Nullable TemplateFunction ofList,
        @Nullable TemplateFunction ofDict,
        @Nullable TemplateFunction ofDate) {
    private static final Map<String, TemplateFunction> TEXT = Builtin.byName(StringMethod.values());
    private static final Map<String, TemplateFunction> LIST = Builtin.byName(ListMethod.values());
    private static final Map<String, TemplateFunction> DICT = Builtin.byName(DictMethod.values());
    private static final Map<String, TemplateFunction> DATE = Builtin.byName(DateMethod.values());
    private static final Set<String> MUTATING = Set.of(
            "append",
            "clear",
            "extend",
            "insert",
            "pop",
            "popitem",
            "remove",
            "reverse",
            "setdefault",
            "sort",
            "update");

    static Methods named(String name) {
        return new Methods(TEXT.get(name), LIST.get(name), DICT.get(name), DATE.get(name));
    }

    static boolean mutates(String name) {
        return MUTATING.contains(name);
    }

    @Nullable
    TemplateFunction of(@Nullable Object owner) {
        if (owner instanceof List) {
            return ofList;
        } else if (owner instanceof Map) {
            return ofDict;
        } else if (owner == null || Values.isText(owner)) {
            return ofText == null ? ofDate : ofText;
        }
        return owner instanceof Temporal ? ofDate : null;
    }

    static ProblemException unknown(@Nullable Object owner, String name) {
        Map<String, TemplateFunction> known =
                owner instanceof List ? LIST : owner instanceof Map ? DICT : Values.isText(owner) ? TEXT : DATE;
        return Values.invalid(
                Values.describe(owner) + " has no method \"" + name + '"' + Spelling.suggestion(name, known.keySet()));
    }
}
