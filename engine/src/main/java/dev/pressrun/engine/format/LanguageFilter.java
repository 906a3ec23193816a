package dev.pressrun.engine.format;

import dev.pressrun.engine.jinja.Arguments;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.jinja.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The filters that make words. The last parameter of each that has one is the locale; what is empty stays empty. */
enum LanguageFilter implements TemplateFunction {
    CARDINAL("value, form, locale"),
    ORDINAL("value, digits, form, locale"),
    DOUBLET("value, form, locale"),
    ROMAN("value, lower"),
    ALPHA("value, lower"),
    ITEMIZE("value, conjunction, locale"),
    PLURAL("value, count, other, zero, two, few, many, locale"),
    DEFINITE("value, locale"),
    INDEFINITE("value, locale"),
    POSSESSIVE("value, locale");

    private final String parameters;

    LanguageFilter(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public Object call(Arguments arguments) {
        Object value = arguments.expect(parameters).required(0);
        if (Values.isBlank(value)) {
            return "";
        }
        return switch (this) {
            case CARDINAL ->
                NumberWords.cardinal(Values.number(value), arguments.text(1, ""), Formatting.locale(arguments, 2));
            case ORDINAL ->
                arguments.flag(1, false)
                        ? NumberWords.ordinalInDigits(
                                whole(arguments), arguments.text(2, ""), Formatting.locale(arguments, 3))
                        : NumberWords.ordinal(whole(arguments), arguments.text(2, ""), Formatting.locale(arguments, 3));
            case DOUBLET -> doublet(Values.number(value), arguments.text(1, ""), Formatting.locale(arguments, 2));
            case ROMAN -> cased(NumberWords.roman(whole(arguments)), arguments);
            case ALPHA -> cased(NumberWords.alpha(whole(arguments)), arguments);
            case ITEMIZE -> itemize(arguments);
            case PLURAL -> plural(arguments);
            case DEFINITE -> English.definite(english(arguments, 1));
            case INDEFINITE -> English.indefinite(english(arguments, 1));
            case POSSESSIVE -> English.possessive(english(arguments, 1));
        };
    }

    private static long whole(Arguments arguments) {
        try {
            return Values.number(arguments.get(0)).longValueExact();
        } catch (ArithmeticException e) {
            throw arguments.invalid("needs a whole number, not " + Values.describe(arguments.get(0)));
        }
    }

    private static String cased(String numeral, Arguments arguments) {
        return arguments.flag(1, false) ? numeral.toLowerCase(Locale.ROOT) : numeral;
    }

    private static String doublet(BigDecimal number, String form, Locale locale) {
        return NumberWords.cardinal(number, form, locale) + " (" + NumberFormats.number(number, null, true, locale)
                + ")";
    }

    private static String itemize(Arguments arguments) {
        if (!(arguments.get(0) instanceof List || arguments.get(0) instanceof Map)) {
            return arguments.text(0);
        }
        List<String> items = arguments.items(0).stream()
                .map(Values::text)
                .filter(text -> !text.isBlank())
                .toList();
        arguments.checkLength(items.stream().mapToLong(String::length).sum());
        String conjunction = arguments.text(1, "and");
        if (conjunction.equals("and") || conjunction.equals("or") || items.size() < 2) {
            return Phrases.list(items, conjunction.equals("or"), Formatting.locale(arguments, 2));
        }
        return String.join(", ", items.subList(0, items.size() - 1)) + " " + conjunction + " "
                + items.get(items.size() - 1);
    }

    /** Takes {@code "day"|plural(n)} and {@code n|plural("day")} alike. */
    private static String plural(Arguments arguments) {
        boolean countFirst = arguments.get(1) instanceof String word && Values.numberOrNull(word) == null;
        String singular = arguments.text(countFirst ? 1 : 0);
        Object count = arguments.get(countFirst ? 0 : 1);
        Locale locale = Formatting.locale(arguments, 7);
        String category = count == null
                ? "other"
                : Phrases.pluralCategory(
                        count instanceof List<?> list ? BigDecimal.valueOf(list.size()) : Values.number(count), locale);
        if (category.equals("one")) {
            return singular;
        }
        int form = 2 + List.of("other", "zero", "two", "few", "many").indexOf(category);
        if (arguments.has(form) || arguments.has(2)) {
            return arguments.text(arguments.has(form) ? form : 2);
        } else if (!Locales.isEnglish(locale)) {
            throw arguments.invalid("makes only English plurals itself; give it the form, as in plural(n, \"Tage\")");
        }
        return English.plural(singular.strip());
    }

    private static String english(Arguments arguments, int localeAt) {
        if (!Locales.isEnglish(Formatting.locale(arguments, localeAt))) {
            throw arguments.invalid("knows only English; give it locale=\"en\" for English text");
        }
        return arguments.text(0).strip();
    }
}
