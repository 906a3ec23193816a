package dev.pressrun.scheduler.console;

import dev.pressrun.engine.contract.Config;
import dev.pressrun.engine.contract.Group;
import dev.pressrun.engine.contract.Interview;
import dev.pressrun.engine.contract.Probe;
import dev.pressrun.engine.contract.Type;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.problem.Problem;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.util.UriUtils;

/** The form of one template, as it stands with one set of answers. */
final class Form {

    private static final String MARKER = "_insert_questions_";

    private final Answers answers;
    private final Markdown markdown;
    private final Probe probe;
    private final Widgets widgets;
    private final List<Section> sections = new ArrayList<>();

    record Section(String id, String heading, List<Widget> widgets) {}

    record Input(String name, String value) {}

    /** The text is HTML. */
    record Notice(String tone, String label, String text) {}

    /** Another template's form to go on with, and the answers to take along. */
    record Sequel(String template, String label, List<Input> inputs) {}

    Form(Interview interview, Answers answers, Markdown markdown, boolean demanding) {
        this.answers = answers;
        this.markdown = markdown;
        ZonedDateTime now = ZonedDateTime.now(ZoneOffset.UTC);
        Probe first = interview.probe(questions -> answers.record(questions, "", path -> true, false), Locale.US, now);
        Widgets relevant = new Widgets(first, answers, markdown, now.toLocalDate(), false);
        layOut(interview.contract().config(), first, relevant);
        // An answer that no longer applies is kept in case it does again, but must not break a rule.
        Set<String> stale = new HashSet<>(answers.inputs().keySet());
        stale.removeIf(name -> relevant.hasInput(name) || name.startsWith("_"));
        probe = stale.isEmpty()
                ? first
                : interview.probe(
                        questions -> answers.record(questions, "", relevant.asked()::contains, false), Locale.US, now);
        widgets = new Widgets(probe, answers, markdown, now.toLocalDate(), demanding);
        sections.addAll(layOut(interview.contract().config(), probe, widgets));
    }

    /** Questions outside the groups that gate one come first, then the groups, then the rest in the config's order. */
    private static List<Section> layOut(Config config, Probe probe, Widgets widgets) {
        Set<String> ungrouped = new LinkedHashSet<>();
        config.order().forEach(key -> ungrouped.add(key.startsWith(MARKER) ? key.substring(MARKER.length()) : key));
        probe.questions().keySet().stream()
                .filter(name -> probe.componentTitle(name) == null)
                .forEach(ungrouped::add);
        ungrouped.addAll(probe.questions().keySet());
        config.groups().forEach(group -> names(group).forEach(ungrouped::remove));
        List<Section> sections = new ArrayList<>();
        for (Group group : config.groups()) {
            String id = "group-" + config.groups().indexOf(group);
            if (group.condition() != null) {
                List<String> gates = group.condition().uses().stream()
                        .map(Use::field)
                        .filter(ungrouped::remove)
                        .toList();
                sections.add(new Section(id + "-gate", "", widgets.of(gates)));
            }
            if (probe.groups().contains(group)) {
                sections.add(new Section(id, group.name(), widgets.of(names(group))));
            }
        }
        sections.add(new Section("ungrouped", "", widgets.of(List.copyOf(ungrouped))));
        sections.removeIf(section -> section.widgets().isEmpty());
        return sections;
    }

    private static List<String> names(Group group) {
        return group.loop().isEmpty() ? group.variables() : List.of(group.loop());
    }

    List<Section> sections() {
        return sections;
    }

    List<Widget> wrong() {
        return widgets.wrong();
    }

    /** What is wrong without being one question's fault, such as a broken rule. */
    List<Problem> problems() {
        Map<String, Problem> violations = probe.violations();
        violations.keySet().removeAll(widgets.asked());
        return Stream.concat(violations.values().stream(), probe.faults().stream())
                .toList();
    }

    List<Notice> notices() {
        return probe.messages().stream()
                .map(message -> new Notice(
                        message.type() == Type.ERROR ? "bad" : message.type() == Type.WARNING ? "warn" : "busy",
                        message.label(),
                        markdown.html(message.markdown())))
                .toList();
    }

    boolean isSound() {
        return wrong().isEmpty()
                && problems().isEmpty()
                && probe.messages().stream().noneMatch(message -> message.type() == Type.ERROR);
    }

    List<Sequel> sequels() {
        return probe.recommendations().stream()
                .map(next -> {
                    MultiValueMap<String, String> inputs = new LinkedMultiValueMap<>();
                    next.values().forEach((name, value) -> Prefill.write(name, value, inputs));
                    return new Sequel(
                            UriUtils.encode(next.template(), StandardCharsets.UTF_8),
                            next.label(),
                            flat(inputs, name -> true));
                })
                .toList();
    }

    /** The answers to questions that are not shown now. */
    List<Input> kept() {
        return flat(answers.inputs(), name -> !widgets.hasInput(name) && !name.startsWith("_"));
    }

    /** The relevant answers only. See {@link Answers#record} for what it is to be complete. */
    Map<String, Object> record(boolean complete) {
        return answers.record(probe.questions(), "", widgets.asked()::contains, complete);
    }

    private static List<Input> flat(MultiValueMap<String, String> inputs, Predicate<String> wanted) {
        return inputs.entrySet().stream()
                .filter(input -> wanted.test(input.getKey()))
                .flatMap(input -> input.getValue().stream().map(value -> new Input(input.getKey(), value)))
                .toList();
    }
}
