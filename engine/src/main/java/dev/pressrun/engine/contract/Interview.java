package dev.pressrun.engine.contract;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.problem.Place;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Asks a template, by rendering it, which questions some answers make relevant. Immutable. */
public final class Interview {

    private static final Pattern ARTICLE = Pattern.compile("[\\p{L}\\p{N}_-]+(\\.[\\p{L}\\p{N}_-]+)*");

    /** Each round can only bring to light the components that the answers of the last one lead to. */
    private static final int MAX_ROUNDS = 8;

    private final Contract contract;
    private final Assets files;
    private final Consumer<Render> document;
    private final Map<String, Question> questions;

    public Interview(Contract contract, Assets files, Consumer<Render> document) {
        this.contract = contract;
        this.files = files;
        this.document = document;
        this.questions = Undeclared.complete(contract.questions(), contract.uses());
    }

    public Contract contract() {
        return contract;
    }

    /** The Markdown of a page that {@code kb_link} names, from the folder {@code kb}; null if there is none. */
    public @Nullable String article(String page) {
        return ARTICLE.matcher(page).matches()
                ? Texts.read(files, "kb/" + page.replaceFirst("\\.md$", "") + ".md")
                : null;
    }

    /**
     * Renders with the absent fields marked, and notes what is read.
     *
     * @param answers gives the record for a set of questions, which grows as components without an alias are reached
     */
    public Probe probe(Function<Map<String, Question>, Map<String, Object>> answers, Locale locale, ZonedDateTime now) {
        Environment environment = new Environment(Missing.MARK, locale, now);
        Map<String, Question> asked = new LinkedHashMap<>(questions);
        for (int round = 1; ; round++) {
            Probe probe = new Probe(contract, asked, answers.apply(asked), environment, document);
            int known = asked.size();
            probe.trail().components().forEach((alias, component) -> {
                if (!component.fields().isEmpty()) {
                    asked.putIfAbsent(
                            alias,
                            Question.implied(alias, Type.STRUCTURED, component.fields(), new Place(alias, "", "")));
                }
            });
            if (asked.size() == known || round == MAX_ROUNDS) {
                return probe;
            }
        }
    }
}
