package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A config file of either dialect: a template's, or a component's {@code component.yml} or {@code defaults.yml}.
 *
 * @param title its display name or label; empty if it has none
 * @param questions its variables, questions and computables
 * @param inputs a component's inputs, after the fields of the definition that it uses
 * @param order the keys of its questions as written, with any {@code _insert_questions_ALIAS} markers among them
 * @param settings all its top-level keys as they were written
 */
public record Config(
        String title,
        String description,
        Map<String, Question> questions,
        Map<String, Question> inputs,
        Map<String, Map<String, Question>> definitions,
        List<Group> groups,
        List<String> order,
        Map<String, @Nullable Object> settings,
        List<Problem> warnings) {
    private static final List<String> SECTIONS = List.of("variables", "questions", "computables");
    private static final Set<String> KEYS = Set.of(
            "meta",
            "variables",
            "groups",
            "validation",
            "questions",
            "definitions",
            "computables",
            "component_defaults",
            "inputs",
            "outputs",
            "uses",
            "label",
            "title",
            "name",
            "description",
            "version",
            "COMPONENT_SOURCES",
            "component_sources",
            "appendix_numbering",
            "template_functions",
            "template_filters");

    static Config of(Entry root, Map<String, Map<String, Question>> inherited, Library library) {
        List<Problem> warnings = new ArrayList<>(root.unknownKeys(KEYS));
        QuestionReader reader = new QuestionReader(root.get("definitions"), inherited, library, warnings);
        Map<String, Map<String, Question>> definitions = reader.definitions();
        Map<String, Question> questions = new LinkedHashMap<>();
        List<String> order = new ArrayList<>();
        for (String section : SECTIONS) {
            for (Question question : reader.questions(root.get(section)).values()) {
                if (questions.put(question.name(), question) != null) {
                    throw root.get(section).get(question.name()).invalid("is declared twice");
                }
            }
            order.addAll(root.get(section).members().keySet());
        }
        Soundness.checkComputables(questions);
        Entry about = root.get("meta").isEmpty() ? root : root.get("meta");
        return new Config(
                about.get("display_name", "label", "title", "name").text(),
                about.get("description").text(),
                Collections.unmodifiableMap(questions),
                inputs(root, reader),
                definitions,
                root.get("groups").items().stream()
                        .map(group -> Group.of(group, library))
                        .toList(),
                List.copyOf(order),
                root.plainMembers(),
                List.copyOf(warnings));
    }

    private static Map<String, Question> inputs(Entry root, QuestionReader reader) {
        Entry uses = root.get("uses");
        Map<String, Question> linked = uses.isEmpty() ? Map.of() : reader.definition(uses.text(), uses);
        return merged(linked, reader.questions(root.get("inputs")), "", "the definition \"" + uses.text() + '"');
    }

    /** The added questions win where their types agree with the others'; where not, that is a problem. */
    static Map<String, Question> merged(
            Map<String, Question> first, Map<String, Question> added, String prefix, String firstOwner) {
        Map<String, Question> all = new LinkedHashMap<>(first);
        List<Problem> conflicts = new ArrayList<>();
        for (Question question : added.values()) {
            Question other = first.get(question.name());
            if (other == null || other.type() == question.type() || !other.declared()) {
                all.put(question.name(), question);
            } else if (question.declared()) {
                conflicts.add(new Problem(
                        Code.CONFIG_INVALID,
                        '"' + prefix + question.name() + "\" has the type "
                                + question.type().id() + " here, which conflicts with "
                                + other.type().id() + " in " + firstOwner,
                        question.place()));
            }
        }
        if (!conflicts.isEmpty()) {
            throw new ProblemException(conflicts);
        }
        return Collections.unmodifiableMap(all);
    }

    /** Whether fields that it does not list take their types from their names. */
    boolean infersTypes() {
        return !settings.containsKey("questions")
                && Stream.of("variables", "groups", "validation").anyMatch(settings::containsKey);
    }
}
