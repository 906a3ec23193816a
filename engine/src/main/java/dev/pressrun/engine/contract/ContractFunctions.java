package dev.pressrun.engine.contract;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.jinja.Arguments;
import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.jinja.Undefined;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions and filters that templates written for interviews expect. */
public final class ContractFunctions {
    private static final List<String> OR_IN_OTHER_LANGUAGES = List.of("or", "eller", "oder", "ou", "o");

    private ContractFunctions() {}

    public static Library addTo(Library library, TemplateFiles files) {
        Map<String, TemplateFunction> filters = new HashMap<>();
        TemplateFunction or = TemplateFunction.acceptingMissing(ContractFunctions::orPlaceholder);
        OR_IN_OTHER_LANGUAGES.forEach(name -> filters.put(name, or));
        filters.put("safe_default", TemplateFunction.acceptingMissing(ContractFunctions::safeDefault));
        filters.put("selected_choices", ContractFunctions::selectedChoices);
        filters.put("format_period_display", ContractFunctions::periodDisplay);
        Meta meta = new Meta(files);
        return library.withFilters(filters)
                .withFunction("defined", TemplateFunction.acceptingMissing(ContractFunctions::defined))
                .withFunction("show_message", TemplateFunction.acceptingMissing(ContractFunctions::showMessage))
                .withFunction("recommend", TemplateFunction.acceptingMissing(ContractFunctions::recommend))
                .withFunction(
                        "kb_link", arguments -> arguments.expect("page, text").text(1, arguments.text(0)))
                .withValue("meta", meta::in);
    }

    /** What {@code recommend()} was called with, in order, for a form to show as links. */
    public static List<Recommendation> recommendations(Render render) {
        return List.copyOf(render.attachment(Recommendations.class, Recommendations::new).all);
    }

    private static final class Recommendations {
        private final List<Recommendation> all = new ArrayList<>();
    }

    private static @Nullable Object recommend(Arguments arguments) {
        arguments.expect("template_id, label, *");
        List<Recommendation> all =
                arguments.scope().render().attachment(Recommendations.class, Recommendations::new).all;
        if (all.size() < Recommendation.MAX) {
            all.add(new Recommendation(arguments.text(0), arguments.text(1, arguments.text(0)), arguments.named()));
        }
        return null;
    }

    private static @Nullable Object orPlaceholder(Arguments arguments) {
        Object value = arguments.expect("value, placeholder").required(0);
        return Values.isBlank(value)
                ? new Placeholder(arguments.text(1, value instanceof Undefined missing ? missing.path() : "…"))
                : value;
    }

    private static @Nullable Object safeDefault(Arguments arguments) {
        Object value = arguments.expect("value, fallback").required(0);
        return !Values.isBlank(value) ? value : arguments.has(1) ? arguments.get(1) : "";
    }

    private static List<?> selectedChoices(Arguments arguments) {
        Object value = arguments.expect("value").required(0);
        if (value instanceof Map<?, ?> answers) {
            return answers.keySet().stream()
                    .filter(option -> Values.truth(answers.get(option)))
                    .toList();
        } else if (value instanceof List<?> chosen) {
            return new ArrayList<>(chosen);
        }
        return Stream.of(Values.text(value).split("[;,|\\n]", -1))
                .map(String::strip)
                .filter(answer -> !answer.isEmpty())
                .toList();
    }

    private static String periodDisplay(Arguments arguments) {
        Object value = arguments.expect("value").required(0);
        Question anyPeriod = Question.implied("the period", Type.PERIOD, Map.of(), new Place("", "", ""));
        try {
            return Values.isBlank(value)
                    ? ""
                    : new PeriodReader(new Conversion(
                                    anyPeriod, arguments.scope().render().environment()))
                            .read(value)
                            .text();
        } catch (Misfit e) {
            throw arguments.invalid("is given a value that " + e.getMessage());
        }
    }

    /** Takes the field's path in quotes, or the field itself. */
    private static Object defined(Arguments arguments) {
        Object argument = arguments.expect("variable_id").required(0);
        return !Values.isBlank(argument instanceof String path ? find(path, arguments.scope()) : argument);
    }

    private static @Nullable Object showMessage(Arguments arguments) {
        Object argument = arguments.expect("message_id").required(0);
        if (!((argument instanceof String path ? find(path, arguments.scope()) : argument)
                instanceof Undefined message)) {
            throw arguments.invalid("needs a note, warning or error of the config");
        }
        message.require();
        return null;
    }

    private static @Nullable Object find(String path, Scope scope) {
        String[] names = path.strip().split("\\.", -1);
        Object value = scope.lookup(names[0]);
        for (int i = 1; i < names.length; i++) {
            value = value instanceof CustomValue custom
                    ? custom.member(names[i])
                    : value instanceof Map<?, ?> map ? map.get(names[i]) : null;
        }
        return value;
    }
}
