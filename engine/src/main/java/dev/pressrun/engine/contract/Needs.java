package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Use;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out which fields a record must bring, from a template's tags and what its contract supplies. */
final class Needs {
    private final Contract contract;
    private final Set<Use> uses = new LinkedHashSet<>();
    private final Set<List<Object>> followed = new HashSet<>();

    Needs(Contract contract) {
        this.contract = contract;
    }

    List<Use> of(List<Use> tags, List<Rule> rules) {
        tags.forEach(use -> add(use, use.required()));
        rules.forEach(rule -> rule.uses().forEach(use -> add(use, false)));
        return List.copyOf(uses);
    }

    private void add(Use use, boolean needed) {
        Map<String, Question> level = contract.questions();
        StringBuilder path = new StringBuilder();
        boolean required = needed;
        for (String step : use.path().split("\\.", -1)) {
            Question question = level.get(step.replace("[]", ""));
            if (question == null) {
                break;
            } else if (question.isDerived()) {
                follow(question, path.toString(), level, required);
                return;
            }
            required &= question.isImplied() || question.isDemanded();
            path.append(step);
            if (question.type() == Type.AMOUNT
                    || question.type() == Type.PERIOD
                    || question.type() == Type.MULTICHOICE) {
                // Its members are made by the contract, not read from the record.
                uses.add(new Use(path.toString().replaceFirst("\\[]$", ""), use.place(), required, Use.Kind.VALUE));
                return;
            }
            path.append('.');
            level = question.fields();
        }
        uses.add(new Use(use.path(), use.place(), required, use.kind()));
    }

    private void follow(Question derived, String prefix, Map<String, Question> siblings, boolean required) {
        if (derived.compute() != null && followed.add(List.of(prefix, derived.name(), required))) {
            for (Use use : derived.compute().uses()) {
                String path = (siblings.containsKey(use.field()) ? prefix : "") + use.path();
                add(new Use(path, use.place(), use.required(), use.kind()), required && use.required());
            }
        }
    }
}
