package dev.pressrun.scheduler.console;

import dev.pressrun.engine.contract.Bounds;
import dev.pressrun.engine.contract.Question;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One input of a form: a box to type in, a menu, or a set of radio buttons or check boxes.
 *
 * @param kind {@code menu}, {@code area}, or the type of an HTML input
 * @param label its own name for screen readers, where a question has several controls
 */
record Control(
        String kind,
        String name,
        String id,
        String label,
        String value,
        String hint,
        String min,
        String max,
        List<Choice> choices) {

    private static final List<String> MODES = List.of("duration", "until", "indefinite", "event");
    private static final List<String> UNITS = List.of("days", "weeks", "months", "years");
    private static final Map<String, String> MODE_LABELS = Map.of(
            "duration", "For a time", "until", "Until a date", "indefinite", "Indefinitely", "event", "Until an event");

    /** The help is HTML. The follow-ups are the relevant questions that stand under this answer. */
    record Choice(String value, String id, String label, String help, boolean chosen, List<Widget> followups) {}

    boolean menu() {
        return kind.equals("menu");
    }

    boolean area() {
        return kind.equals("area");
    }

    boolean checkbox() {
        return kind.equals("checkbox");
    }

    boolean buttons() {
        return checkbox() || kind.equals("radio");
    }

    boolean box() {
        return !menu() && !area() && !buttons();
    }

    boolean numeric() {
        return kind.equals("number");
    }

    /** An id that a URL's fragment can hold, and that no other path gives. */
    static String id(String path) {
        return "q-"
                + path.chars()
                        .mapToObj(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_')
                                ? Character.toString(c)
                                : "-" + c + "-")
                        .collect(Collectors.joining());
    }

    /** The controls of a question that is not answered by choosing. */
    static List<Control> typed(Question question, String path, Answers answers, LocalDate today) {
        Maker maker = new Maker(question, answers, today);
        return switch (question.type()) {
            case TEXTAREA, ASSISTED -> List.of(maker.box("area", path, ""));
            case EMAIL, PASSWORD, NUMBER, DATE ->
                List.of(maker.box(question.type().id(), path, ""));
            case PHONE -> List.of(maker.box("tel", path, ""));
            case AMOUNT ->
                question.listed("currencies").isEmpty()
                        ? List.of(maker.box("number", path + ".value", "Amount"))
                        : List.of(
                                maker.box("number", path + ".value", "Amount"),
                                maker.menu(path + ".currency", "Currency", question.listed("currencies"), ""));
            case PERIOD -> maker.period(path);
            default -> List.of(maker.box("text", path, ""));
        };
    }

    private record Maker(Question question, Answers answers, LocalDate today) {

        Control box(String kind, String name, String label) {
            Bounds bounds = question.bounds();
            boolean date = kind.equals("date");
            return new Control(
                    kind,
                    name,
                    id(name),
                    label,
                    answers.text(name),
                    question.setting("hint", date ? "" : question.setting("format_hint", "")),
                    bound(date ? bounds.earliest() : bounds.min()),
                    bound(date ? bounds.latest() : bounds.max()),
                    List.of());
        }

        private String bound(@Nullable Object bound) {
            return "today".equals(bound)
                    ? today.toString()
                    : bound instanceof BigDecimal number ? number.toPlainString() : Objects.toString(bound, "");
        }

        Control menu(String name, String label, List<String> values, String usual) {
            String chosen = Stream.of(answers.text(name), usual)
                    .filter(values::contains)
                    .findFirst()
                    .orElse(values.get(0));
            List<Choice> choices = values.stream()
                    .map(value -> new Choice(
                            value,
                            "",
                            name.endsWith(".mode") ? MODE_LABELS.getOrDefault(value, value) : value,
                            "",
                            value.equals(chosen),
                            List.of()))
                    .toList();
            return new Control("menu", name, id(name), label, chosen, "", "", "", choices);
        }

        List<Control> period(String path) {
            Control mode = menu(
                    path + ".mode", "Kind of period", listed("modes", MODES), question.setting("default_mode", ""));
            List<String> events = question.listed("allowed_events");
            return switch (mode.value()) {
                case "duration" ->
                    List.of(
                            mode,
                            box("number", path + ".quantity", "How many"),
                            menu(
                                    path + ".unit",
                                    "Unit",
                                    listed("duration_units", UNITS),
                                    question.setting("default_unit", "months")));
                case "until" -> List.of(mode, box("date", path + ".date", "Last day"));
                case "event" ->
                    List.of(
                            mode,
                            events.isEmpty()
                                    ? box("text", path + ".event", "Event")
                                    : menu(path + ".event", "Event", events, ""));
                default -> List.of(mode);
            };
        }

        private List<String> listed(String key, List<String> fallback) {
            return question.listed(key).isEmpty() ? fallback : question.listed(key);
        }
    }
}
