package dev.pressrun.engine.contract;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Keeps passwords out of messages. */
final class Secrets {
    private static final String MASK = "•••";

    private final Set<String> values = new HashSet<>();

    static boolean touches(Contract contract, String path) {
        Question question = contract.question(path);
        return question != null && holds(question, contract.questions(), new HashSet<>());
    }

    private static boolean holds(Question question, Map<String, Question> siblings, Set<String> seen) {
        if (question.compute() != null && seen.add(question.name())) {
            return question.compute().uses().stream()
                    .map(use -> siblings.get(use.field()))
                    .anyMatch(used -> used != null && holds(used, siblings, seen));
        }
        return question.type() == Type.PASSWORD
                || question.fields().values().stream().anyMatch(field -> holds(field, question.fields(), seen));
    }

    void add(String password) {
        values.add(password);
    }

    String masked(String text) {
        String masked = text;
        for (String password : values) {
            masked = masked.replace(password, MASK);
        }
        return masked;
    }

    /**
     * A fault of the template quotes values, which may be a password cut short or in other letters. So where the record
     * has one, nothing that the message quotes is shown.
     */
    Problem withheld(Problem problem) {
        if (values.isEmpty() || problem.code() == Code.TEMPLATE_SYNTAX || problem.code() == Code.LIMIT_EXCEEDED) {
            return problem;
        }
        String message = masked(problem.message());
        int first = message.indexOf('"');
        int last = message.lastIndexOf('"');
        boolean namesOnly = problem.code() == Code.FIELD_MISSING && !message.contains("[");
        return new Problem(
                problem.code(),
                namesOnly || first == last ? message : message.substring(0, first) + MASK + message.substring(last + 1),
                problem.place());
    }
}
