package dev.pressrun.engine.format;

import dev.pressrun.engine.jinja.Arguments;
import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.jinja.Values;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The filters for numbers, money and dates. The last parameter of each is the locale; what is empty stays empty. */
enum FormatFilter implements TemplateFunction {
    FORMAT_NUMBER("value, decimals, grouping, locale", 3),
    FORMAT_PERCENT("value, decimals, locale", 2),
    FORMAT_AMOUNT("value, currency, decimals, locale", 3),
    FORMAT_DATE("value, format, locale", 2),
    FORMAT_TIME("value, format, locale", 2),
    FORMAT_DATETIME("value, format, locale", 2),
    STRFTIME("value, format, locale", 2),
    PERIOD_UNIT_NAME("value, locale", 1);

    private final String parameters;
    private final int localeAt;

    FormatFilter(String parameters, int localeAt) {
        this.parameters = parameters;
        this.localeAt = localeAt;
    }

    @Override
    public Object call(Arguments arguments) {
        Object value = arguments.expect(parameters).required(0);
        if (Values.isBlank(value)) {
            return "";
        }
        Locale locale = Formatting.locale(arguments, localeAt);
        return switch (this) {
            case FORMAT_NUMBER ->
                NumberFormats.number(Values.number(value), decimals(arguments, 1), arguments.flag(2, true), locale);
            case FORMAT_PERCENT -> NumberFormats.percent(Values.number(value), decimals(arguments, 1), locale);
            case FORMAT_AMOUNT -> amount(value, arguments, locale);
            case FORMAT_DATE, FORMAT_TIME, FORMAT_DATETIME ->
                date(Values.date(value), arguments.text(1, this == FORMAT_DATE ? "long" : "medium"), locale);
            case STRFTIME -> Strftime.format(Values.date(value), arguments.text(1), locale);
            case PERIOD_UNIT_NAME -> Phrases.unitName(arguments.text(0), locale);
        };
    }

    private static @Nullable Integer decimals(Arguments arguments, int index) {
        return arguments.get(index) == null ? null : arguments.integer(index);
    }

    private String date(Temporal value, String format, Locale locale) {
        if (format.contains("%")) {
            return Strftime.format(value, format, locale);
        }
        return switch (this) {
            case FORMAT_DATE -> DateFormats.date(value, format, locale);
            case FORMAT_TIME -> DateFormats.time(value, format, locale);
            default -> DateFormats.dateTime(value, format, locale);
        };
    }

    /** The currency is never taken from the locale: a letter's language says nothing about what is owed. */
    private static String amount(@Nullable Object value, Arguments arguments, Locale locale) {
        Object own = value instanceof CustomValue custom
                ? custom.member("currency")
                : value instanceof Map<?, ?> map ? map.get("currency") : null;
        if (value instanceof CustomValue money && own != null && arguments.size() == 1) {
            return money.text();
        }
        BigDecimal number = Values.number(value instanceof Map<?, ?> map ? map.get("value") : value);
        String currency = arguments.text(1, Values.text(own));
        if (own != null && !currency.equalsIgnoreCase(Values.text(own))) {
            throw arguments.invalid("cannot show an amount in " + Values.text(own) + " as " + currency);
        }
        Integer decimals = decimals(arguments, 2);
        if (arguments.get(1) == null && own == null) {
            return NumberFormats.number(number, Objects.requireNonNullElse(decimals, 2), true, locale);
        }
        return NumberFormats.amount(number, currency, decimals, locale);
    }
}
