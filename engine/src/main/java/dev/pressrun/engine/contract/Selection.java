package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.jinja.Values;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer to a multichoice: a list of what was chosen, in which each option is also a member that is true or false. */
final class Selection extends AbstractList<Object> implements CustomValue {
    private final List<Option> options;
    private final List<Object> chosen;

    private Selection(List<Option> options, List<Object> chosen) {
        this.options = options;
        this.chosen = chosen;
    }

    /** Reads a list, an object of yes and no, or text with semicolons, bars, line breaks or commas between the answers. */
    static Selection of(@Nullable Object value, Conversion conversion) {
        Set<Option> picked = new HashSet<>();
        if (value instanceof Map<?, ?> answers) {
            answers.forEach((name, answer) -> {
                if (!Values.isBlank(answer) && conversion.yesOrNo(answer, "have yes or no for each option")) {
                    picked.add(conversion.option(name));
                }
            });
        } else {
            (value instanceof List<?> list ? list : split(value, conversion))
                    .forEach(answer -> picked.add(conversion.option(answer)));
        }
        Question question = conversion.question();
        question.bounds().check(BigDecimal.valueOf(picked.size()), "have", " options chosen");
        return new Selection(
                question.options(),
                question.options().stream()
                        .filter(picked::contains)
                        .map(Option::value)
                        .toList());
    }

    private static List<String> split(@Nullable Object value, Conversion conversion) {
        String text = Values.text(value);
        if (conversion.optionOrNull(text) != null) {
            return List.of(text);
        }
        boolean byCommas = text.chars().noneMatch(c -> c == ';' || c == '|' || c == '\n');
        return Stream.of(text.split(byCommas ? "," : "[;|\\n]", -1))
                .filter(answer -> !answer.isBlank())
                .toList();
    }

    @Override
    public Object get(int index) {
        return chosen.get(index);
    }

    @Override
    public int size() {
        return chosen.size();
    }

    @Override
    public String text() {
        return chosen.stream().map(Values::text).collect(Collectors.joining(", "));
    }

    @Override
    public @Nullable Object member(String name) {
        for (Option option : options) {
            if (Values.text(option.value()).equals(name)) {
                return chosen.contains(option.value());
            }
        }
        if (name.equals("items")) {
            return (TemplateFunction) arguments -> options.stream()
                    .map(option -> List.of(option.value(), chosen.contains(option.value())))
                    .toList();
        }
        return null;
    }
}
