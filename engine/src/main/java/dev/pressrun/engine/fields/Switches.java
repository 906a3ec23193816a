package dev.pressrun.engine.fields;

import dev.pressrun.engine.jinja.Expression;
import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Applies a field's switches to its value: the picture, then each {@code \*}, then the text before and after. */
final class Switches {

    /** One step of formatting a value that is not blank. */
    interface Step {
        Object apply(Object value, Scope scope, Locale locale);
    }

    private Switches() {}

    /** Whether they change the value, and not just its character formatting. */
    static boolean change(FieldCode code) {
        return !steps(code).isEmpty();
    }

    static Expression applied(FieldCode code, Expression plain, Expressions expressions) {
        List<Step> steps = steps(code);
        boolean surrounded = code.type().equals("MERGEFIELD")
                && (code.option('b').isPresent() || code.option('f').isPresent());
        if (steps.isEmpty() && !surrounded) {
            return plain;
        }
        Expression before = surrounded ? text(code, 'b', expressions) : scope -> "";
        Expression after = surrounded ? text(code, 'f', expressions) : scope -> "";
        return scope -> {
            Object value = plain.evaluate(scope);
            if (value == null || Values.isBlank(value)) {
                return value;
            }
            Locale language = code.language();
            Locale locale = language == null || Cursor.of(scope).hasChosenLocale() ? scope.locale() : language;
            for (Step step : steps) {
                value = step.apply(value, scope, locale);
            }
            return Values.text(before.evaluate(scope)) + Values.text(value) + Values.text(after.evaluate(scope));
        };
    }

    private static Expression text(FieldCode code, char name, Expressions expressions) {
        return code.option(name).map(token -> expressions.text(code, token)).orElse(scope -> "");
    }

    private static List<Step> steps(FieldCode code) {
        List<Step> steps = new ArrayList<>();
        code.option('#')
                .map(code::literal)
                .map(NumberPicture::new)
                .ifPresent(
                        picture -> steps.add((value, scope, locale) -> picture.format(Readings.number(value, scope))));
        String name = code.literal(Expressions.argument(code, 0));
        code.option('@')
                .map(code::literal)
                .map(DatePicture::new)
                .ifPresent(picture ->
                        steps.add((value, scope, locale) -> picture.format(Readings.date(value, name, scope), locale)));
        for (FieldCode.Switch option : code.switches()) {
            String format = code.literal(option.value());
            if (option.name() == '*'
                    && !Set.of("", "mergeformat", "mergeformatinet", "charformat")
                            .contains(format.toLowerCase(Locale.ROOT))) {
                Step step = GeneralFormats.named(format);
                if (step == null) {
                    throw FieldCompiler.refusal(code, "has the unknown format \\* " + format);
                }
                steps.add(step);
            }
        }
        return steps;
    }
}
