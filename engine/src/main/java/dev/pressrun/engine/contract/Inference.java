package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.problem.Place;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Completes a config of the {@code variables} dialect with what the template's tags and its groups imply. */
final class Inference {
    private Inference() {}

    static Map<String, Question> complete(Config config, List<Use> uses) {
        Map<String, Question> questions = new LinkedHashMap<>(config.questions());
        Place nowhere = new Place("the config", "", "");
        for (Group group : config.groups()) {
            for (String name : group.loop().isEmpty() ? List.<String>of() : group.variables()) {
                Question listed = config.questions().get(name);
                addMember(questions, group.loop(), listed == null ? implied(name, nowhere) : listed);
            }
        }
        for (Use use : uses) {
            String rest = use.path().substring(use.field().length());
            if (rest.startsWith("[].")) {
                String member = rest.substring("[].".length()).split("[.\\[]", 2)[0];
                if (Type.bySuffix(member) != Type.ANY) {
                    addMember(questions, use.field(), implied(member, use.place()));
                }
            } else if (rest.isEmpty() && Type.bySuffix(use.field()) != Type.ANY && use.kind() == Use.Kind.VALUE) {
                questions.putIfAbsent(use.field(), implied(use.field(), use.place()));
            }
        }
        return Collections.unmodifiableMap(questions);
    }

    private static Question implied(String name, Place place) {
        return Question.implied(name, Type.bySuffix(name), Map.of(), place);
    }

    private static void addMember(Map<String, Question> questions, String listName, Question member) {
        Question list =
                questions.getOrDefault(listName, Question.implied(listName, Type.LIST, Map.of(), member.place()));
        if (list.type() == Type.LIST || !list.declared()) {
            Map<String, Question> fields = new LinkedHashMap<>(list.fields());
            fields.putIfAbsent(member.name(), member);
            questions.put(listName, list.with(Type.LIST, Collections.unmodifiableMap(fields)));
        }
    }
}
