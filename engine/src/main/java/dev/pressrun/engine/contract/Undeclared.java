package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Use;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes questions of the fields that tags read and no config lists. */
final class Undeclared {

    private Undeclared() {}

    /** The declared questions, then the others in the order of their tags. */
    static Map<String, Question> complete(Map<String, Question> declared, List<Use> uses) {
        Map<String, List<Use>> byField = new LinkedHashMap<>();
        uses.forEach(use ->
                byField.computeIfAbsent(use.field(), field -> new ArrayList<>()).add(use));
        Map<String, Question> all = new LinkedHashMap<>(declared);
        byField.forEach((name, reads) -> all.put(name, question(name, declared.get(name), reads)));
        return all;
    }

    private static Question question(String name, @Nullable Question known, List<Use> reads) {
        Question question = known != null
                ? known
                : Question.implied(name, Type.ANY, Map.of(), reads.get(0).place());
        Type type = question.type() == Type.ANY ? typeOf(name, reads) : question.type();
        if (type != Type.LIST && type != Type.STRUCTURED) {
            return question.with(type, Map.of());
        }
        String step = name + (type == Type.LIST ? "[]." : ".");
        List<Use> below = reads.stream()
                .filter(use -> use.path().startsWith(step))
                .map(use -> new Use(use.path().substring(step.length()), use.place(), use.required(), use.kind()))
                .toList();
        return question.with(type, complete(question.fields(), below));
    }

    private static Type typeOf(String name, List<Use> reads) {
        if (reads.stream()
                .anyMatch(use -> use.path().startsWith(name + "[]")
                        || (use.path().equals(name) && use.kind() == Use.Kind.LIST))) {
            return Type.LIST;
        } else if (reads.stream().anyMatch(use -> use.path().startsWith(name + "."))) {
            return Type.STRUCTURED;
        }
        return reads.stream().allMatch(use -> use.kind() == Use.Kind.CONDITION) ? Type.BOOL : Type.ANY;
    }
}
