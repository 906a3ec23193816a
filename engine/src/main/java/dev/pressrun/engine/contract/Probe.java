package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where a form stands with one set of answers. For one thread at a time. */
public final class Probe {

    private final Contract contract;
    private final Map<String, Question> questions;
    private final Trail trail = new Trail();
    private final Check check;
    private final Render render;
    private final List<Group> groups = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();
    private final Set<String> reached;

    /** A note, warning or error of the config, with its content as Markdown. */
    public record Message(Type type, String label, String markdown) {}

    Probe(
            Contract contract,
            Map<String, Question> questions,
            Map<String, Object> record,
            Environment environment,
            Consumer<Render> document) {
        this.contract = contract;
        this.questions = questions;
        check = contract.check(environment);
        check.leave(trail);
        render = new Render(check.view(record), environment);
        try {
            check.run(render, () -> {
                contract.config().groups().stream().filter(this::applies).forEach(groups::add);
                document.accept(render);
                return render;
            });
        } catch (ProblemException e) {
            e.problems().stream()
                    .filter(problem -> !check.violations().containsValue(problem))
                    .forEach(faults::add);
        }
        reached = Set.copyOf(trail.paths());
    }

    private boolean applies(Group group) {
        return group.condition() == null || Values.truth(group.condition().evaluate(render, Map.of()));
    }

    /** All that might be asked: the config's questions, the fields of the tags, and each component under its alias. */
    public Map<String, Question> questions() {
        return questions;
    }

    /** Whether the document reads the field at a path such as {@code lines[0].qty}. */
    public boolean reaches(String path) {
        return reached.contains(path);
    }

    /** The title, perhaps empty, of the component that was inserted under this alias; null if none was. */
    public @Nullable String componentTitle(String alias) {
        Component component = trail.components().get(alias);
        return component == null ? null : component.config().title();
    }

    /** The config's groups whose conditions hold. */
    public List<Group> groups() {
        return List.copyOf(groups);
    }

    /** Wrong answers by their paths, and broken rules. The config's own errors are among the messages. */
    public Map<String, Problem> violations() {
        Map<String, Problem> violations = new LinkedHashMap<>(check.violations());
        violations.keySet().removeAll(trail.messages().keySet());
        return violations;
    }

    /** What ended the render early, so that the questions after that place were not reached. */
    public List<Problem> faults() {
        return List.copyOf(faults);
    }

    public List<Message> messages() {
        return List.copyOf(trail.messages().values()).stream()
                .map(said -> new Message(
                        said.message().type(),
                        said.message().setting("label", ""),
                        markdown(said.message().setting("content", ""), said.variables())))
                .toList();
    }

    public List<Recommendation> recommendations() {
        return ContractFunctions.recommendations(render);
    }

    /** A question's help as Markdown, with its tags filled in. A {@code kb_link} is a link to {@code kb/PAGE}. */
    public String help(Question question) {
        return markdown(question.help(), Map.of());
    }

    private String markdown(String source, Map<String, ?> variables) {
        return HelpText.of(source, contract.library(), render, variables);
    }

    Trail trail() {
        return trail;
    }
}
