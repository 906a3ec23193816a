package dev.pressrun.scheduler.console;

import dev.pressrun.engine.contract.Contract;
import dev.pressrun.engine.contract.Question;
import dev.pressrun.engine.contract.Type;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.value.ColumnNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One value of a record as a page may show it: a password never is. */
record FieldValue(String path, String text) {

    private static final String MASK = "•••";
    private static final int MOST = 200;
    private static final int LONGEST = 500;

    static List<FieldValue> of(Map<String, Object> record, Contract contract) {
        List<FieldValue> values = new ArrayList<>();
        add("", record, contract.questions(), values);
        return values;
    }

    private static void add(
            String path, @Nullable Object value, Map<String, Question> questions, List<FieldValue> values) {
        if (values.size() >= MOST) {
            return;
        }
        if (value instanceof Map<?, ?> members) {
            members.forEach((name, member) -> {
                String memberPath = path.isEmpty() ? String.valueOf(name) : path + "." + name;
                Question question = question(questions, String.valueOf(name));
                if (question != null && question.type() == Type.PASSWORD) {
                    values.add(new FieldValue(memberPath, MASK));
                } else {
                    // The rows of a group repeat the record's own columns, so what is not declared inherits.
                    add(memberPath, member, question == null ? questions : merged(questions, question), values);
                }
            });
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                add(path + "[" + i + "]", items.get(i), questions, values);
            }
        } else {
            String text = value == null ? "" : Values.text(value);
            values.add(new FieldValue(path, text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text));
        }
    }

    private static Map<String, Question> merged(Map<String, Question> outer, Question question) {
        Map<String, Question> all = new HashMap<>(outer);
        all.putAll(question.fields());
        return all;
    }

    /** Columns match loosely; in doubt between two questions, the password wins. */
    private static @Nullable Question question(Map<String, Question> questions, String name) {
        String key = ColumnNames.bareKey(name);
        return questions.values().stream()
                .filter(question -> ColumnNames.bareKey(question.name()).equals(key))
                .max(Comparator.comparing(question -> question.type() == Type.PASSWORD))
                .orElse(null);
    }
}
