package dev.pressrun.engine.format;

import dev.pressrun.engine.jinja.Arguments;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.TemplateFunction;
import dev.pressrun.engine.jinja.Values;
import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Gives templates the formatters, and the run's clock. */
public final class Formatting {
    private Formatting() {}

    public static Library addTo(Library library) {
        Map<String, TemplateFunction> filters = new HashMap<>();
        for (FormatFilter filter : FormatFilter.values()) {
            filters.put(filter.name().toLowerCase(Locale.ROOT), filter);
        }
        for (LanguageFilter filter : LanguageFilter.values()) {
            filters.put(filter.name().toLowerCase(Locale.ROOT), filter);
        }
        filters.put("date_add", Formatting::addToDate);
        return library.withFilters(filters)
                .withFunction("now", Formatting::now)
                .withFunction("today", arguments -> now(arguments).toLocalDate());
    }

    /** The locale named by the argument at this position, or else the record's. */
    static Locale locale(Arguments arguments, int index) {
        return Values.isBlank(arguments.get(index)) ? arguments.scope().locale() : Locales.parse(arguments.text(index));
    }

    private static ZonedDateTime now(Arguments arguments) {
        return arguments.expect("").scope().render().environment().now();
    }

    private static Object addToDate(Arguments arguments) {
        Object value = arguments.expect("value, days, weeks, months, years").required(0);
        if (Values.isBlank(value)) {
            return "";
        }
        try {
            return Values.date(value)
                    .plus(12L * arguments.integer(4, 0) + arguments.integer(3, 0), ChronoUnit.MONTHS)
                    .plus(7L * arguments.integer(2, 0) + arguments.integer(1, 0), ChronoUnit.DAYS);
        } catch (DateTimeException e) {
            throw arguments.invalid("cannot add that to " + Values.describe(value));
        }
    }
}
