package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what no record could mend: settings that contradict each other, and computables that need themselves. */
final class Soundness {
    private static final Environment ANY_RUN =
            new Environment(Missing.ERROR, Locale.US, Instant.EPOCH.atZone(ZoneOffset.UTC));

    private Soundness() {}

    static void checkSettings(Question question, Entry entry) {
        among(entry.get("modes"), Period.MODES);
        among(entry.get("default_mode"), Period.modes(question));
        among(entry.get("duration_units"), Period.UNITS);
        among(entry.get("default_unit"), Period.units(question));
        among(entry.get("currency_position"), List.of("left", "right"));
        among(entry.get("date_order"), List.of("dmy", "mdy", "ymd"));
        among(entry.get("decimal"), List.of("point", "comma"));
        for (Entry currency : entry.get("currencies").items()) {
            if (!Amount.isCurrency(currency.text())) {
                throw currency.invalid(
                        "holds \"" + currency.text() + "\", which is not a currency code such as EUR or USD");
            }
        }
        boolean dependsOnTheClock = Stream.of(
                        question.settings().get("default"),
                        question.bounds().earliest(),
                        question.bounds().latest())
                .anyMatch(Bounds.TODAY::equals);
        if (question.hasDefault() && !dependsOnTheClock && question.fields().isEmpty()) {
            try {
                new Conversion(question, ANY_RUN).of(question.settings().get("default"));
            } catch (Misfit | ProblemException e) {
                throw entry.get("default")
                        .invalid("of \"" + question.name() + "\" "
                                + (question.type() == Type.PASSWORD ? "must be text" : e.getMessage()));
            }
        }
    }

    private static void among(Entry entry, List<String> allowed) {
        for (String value : entry.texts()) {
            if (!allowed.contains(value)) {
                throw entry.invalid("cannot be \"" + value + "\"; use " + String.join(", ", allowed));
            }
        }
    }

    static void checkComputables(Map<String, Question> questions) {
        Set<String> sound = new HashSet<>();
        questions.values().forEach(question -> follow(question, questions, new ArrayList<>(), sound));
    }

    private static void follow(
            Question question, Map<String, Question> questions, List<String> chain, Set<String> sound) {
        if (question.compute() == null || sound.contains(question.name())) {
            return;
        } else if (chain.contains(question.name())) {
            String circle = String.join(" -> ", chain.subList(chain.indexOf(question.name()), chain.size()));
            throw new ProblemException(
                    Code.CONFIG_INVALID,
                    "the computables are circular: " + circle + " -> " + question.name(),
                    question.place());
        }
        chain.add(question.name());
        for (Use use : question.compute().uses()) {
            Question needed = questions.get(use.field());
            if (needed != null) {
                follow(needed, questions, chain, sound);
            }
        }
        chain.remove(question.name());
        sound.add(question.name());
    }
}
