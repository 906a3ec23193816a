package dev.pressrun.scheduler.console;

import dev.pressrun.engine.contract.Option;
import dev.pressrun.engine.contract.Probe;
import dev.pressrun.engine.contract.Question;
import dev.pressrun.engine.contract.Type;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Problem;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes the widgets of the relevant questions, and notes which paths and inputs they cover. For one request. */
final class Widgets {

    private final Probe probe;
    private final Answers answers;
    private final Markdown markdown;
    private final LocalDate today;
    private final boolean demanding;
    private final Map<String, Problem> violations;
    private final Set<String> asked = new HashSet<>();
    private final Set<String> inputs = new HashSet<>();
    private final List<Widget> wrong = new ArrayList<>();

    /** If demanding, a required question without an answer is an error. */
    Widgets(Probe probe, Answers answers, Markdown markdown, LocalDate today, boolean demanding) {
        this.probe = probe;
        this.answers = answers;
        this.markdown = markdown;
        this.today = today;
        this.demanding = demanding;
        this.violations = probe.violations();
    }

    /** The widgets of some of the record's own questions. One that follows up another is left for that one to show. */
    List<Widget> of(List<String> names) {
        return new Level(probe.questions(), "", this::isRelevant, true).standing(names);
    }

    Set<String> asked() {
        return asked;
    }

    boolean hasInput(String name) {
        return inputs.contains(name);
    }

    List<Widget> wrong() {
        return wrong;
    }

    /** A render that broke off has not told what comes after, so then all is asked. */
    private boolean isRelevant(String name) {
        Question question = probe.questions().get(name);
        return probe.reaches(name) || !probe.faults().isEmpty() || (question != null && reachesInto(question, name));
    }

    private boolean reachesInto(Question question, String path) {
        return question.fields().keySet().stream().anyMatch(member -> probe.reaches(path + "." + member));
    }

    /** The questions of the record, of one structure or of one item. */
    private final class Level {

        private final Map<String, Question> questions;
        private final String prefix;
        private final Predicate<String> relevant;
        private final boolean present;

        Level(Map<String, Question> questions, String prefix, Predicate<String> relevant, boolean present) {
            this.questions = questions;
            this.prefix = prefix;
            this.relevant = relevant;
            this.present = present;
        }

        List<Widget> standing(List<String> names) {
            return widgets(names.stream().filter(name -> !isUnderAnother(name)).toList());
        }

        /** Questions that follow each other up in a circle stand by themselves, or none would be shown. */
        private boolean isUnderAnother(String name) {
            Set<String> seen = new HashSet<>(Set.of(name));
            Optional<String> parent = parent(name);
            boolean under = parent.isPresent();
            while (parent.isPresent() && seen.add(parent.get())) {
                parent = parent(parent.get());
            }
            return under && parent.isEmpty();
        }

        private Optional<String> parent(String name) {
            return questions.values().stream()
                    .filter(question -> Stream.concat(
                                    question.followups().values().stream(),
                                    question.options().stream().map(Option::followups))
                            .anyMatch(followups -> followups.contains(name)))
                    .filter(question -> !question.isDerived() && relevant.test(question.name()))
                    .map(Question::name)
                    .findFirst();
        }

        private List<Widget> widgets(List<String> names) {
            List<Widget> widgets = new ArrayList<>();
            for (String name : names) {
                Question question = questions.get(name);
                if (question == null || question.isDerived()) {
                    continue;
                }
                if (relevant.test(name) && asked.add(prefix + name)) {
                    widgets.add(widget(question, prefix + name));
                } else if (!relevant.test(name)
                        && !question.setting("disabled_note", "").isEmpty()) {
                    widgets.add(Widget.disabled(question, prefix + name));
                }
            }
            return widgets;
        }

        private Widget widget(Question question, String path) {
            Prefill.withDefault(question, path, today, answers.inputs());
            boolean list = question.type() == Type.LIST;
            boolean structure = question.type() == Type.STRUCTURED;
            int position = wrong.size();
            List<Control> controls = list || structure ? List.of() : noted(controls(question, path));
            List<Widget> members = list
                    ? items(question, path)
                    : structure ? members(question, path, present && !answers.isOmitted(question, path)) : List.of();
            BigDecimal most = question.bounds().max();
            String title = Objects.toString(probe.componentTitle(path), "");
            Widget widget = new Widget(
                    path,
                    Control.id(path),
                    title.isEmpty() ? question.label() : question.setting("label", title),
                    question.setting("question", ""),
                    markdown.html(probe.help(question)),
                    question.declared() && !question.required(),
                    error(question, path),
                    "",
                    controls,
                    members,
                    widgets(question.followups().getOrDefault("", List.of())),
                    list,
                    list && (most == null || members.size() < most.intValue()) ? itemLabel(question) : "",
                    false);
            if (!widget.error().isEmpty()) {
                wrong.add(position, widget);
            }
            return widget;
        }

        private String error(Question question, String path) {
            Problem violation = violations.get(path);
            if (violation != null) {
                return violation.message().replace('"' + path + "\" ", "This ");
            }
            boolean needed = (question.isDemanded()
                            && !List.of(Type.STRUCTURED, Type.LIST, Type.MULTICHOICE)
                                    .contains(question.type()))
                    || (question.type() == Type.BOOL && !question.declared() && !question.hasDefault());
            return demanding && present && needed && answers.isBlank(question, path) ? "This needs an answer" : "";
        }

        private List<Control> controls(Question question, String path) {
            List<Option> options =
                    switch (question.type()) {
                        case BOOL ->
                            List.of(
                                    answer(question, "yes", "true_label", "Yes"),
                                    answer(question, "no", "false_label", "No"));
                        case TRISTATE ->
                            List.of(
                                    answer(question, "yes", "true_label", "Yes"),
                                    answer(question, "no", "false_label", "No"),
                                    answer(question, "none", "none_label", "Don’t know"));
                        default -> question.options();
                    };
            if (options.isEmpty()) {
                return Control.typed(question, path, answers, today);
            }
            List<Control.Choice> choices = new ArrayList<>();
            for (Option option : options) {
                String value = Values.text(option.value());
                choices.add(new Control.Choice(
                        value,
                        Control.id(path + "=" + value),
                        option.label(),
                        markdown.html(option.help()),
                        answers.all(path).contains(value),
                        widgets(option.followups())));
            }
            boolean menu =
                    question.setting("render_as", question.setting("type", "")).equalsIgnoreCase("select");
            String kind = question.type() == Type.MULTICHOICE ? "checkbox" : menu ? "menu" : "radio";
            return List.of(new Control(kind, path, Control.id(path), "", answers.text(path), "", "", "", choices));
        }
    }

    private static Option answer(Question question, String value, String labelKey, String label) {
        return new Option(
                value,
                question.setting(labelKey, label),
                "",
                question.followups().getOrDefault(value, List.of()),
                "");
    }

    /** Where the document reads a structure only as a whole, all its members are asked. */
    private List<Widget> members(Question question, String path, boolean present) {
        boolean all = !reachesInto(question, path) || !probe.faults().isEmpty();
        return new Level(question.fields(), path + ".", name -> all || probe.reaches(path + "." + name), present)
                .standing(List.copyOf(question.fields().keySet()));
    }

    private List<Widget> items(Question list, String path) {
        inputs.add(path + "[]");
        List<Widget> items = new ArrayList<>();
        for (int i = 0; i < answers.count(list, path); i++) {
            String item = path + "[" + i + "]";
            String label = itemLabel(list) + " " + (i + 1);
            items.add(
                    list.fields().isEmpty()
                            ? Widget.item(
                                    item,
                                    label,
                                    noted(List.of(new Control(
                                            "text",
                                            item,
                                            Control.id(item),
                                            label,
                                            answers.text(item),
                                            "",
                                            "",
                                            "",
                                            List.of()))),
                                    List.of())
                            : Widget.item(item, label, List.of(), members(list, item, true)));
        }
        return items;
    }

    private static String itemLabel(Question list) {
        return list.setting("item_label", "Item");
    }

    private List<Control> noted(List<Control> controls) {
        controls.forEach(control -> inputs.add(control.name()));
        return controls;
    }
}
