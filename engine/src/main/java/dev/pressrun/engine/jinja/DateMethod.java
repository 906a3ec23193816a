package dev.pressrun.engine.jinja;

import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import org.jspecify.annotations.Nullable;

/** The methods of Python's dates, which cells and ISO text have too. */
enum DateMethod implements Builtin {
    DATE,
    ISOFORMAT,
    ISOWEEKDAY,
    STRFTIME,
    WEEKDAY;

    @Override
    public String parameters() {
        return this == STRFTIME ? "*" : "self";
    }

    @Override
    public @Nullable Object apply(Arguments arguments) {
        if (this == STRFTIME) {
            return arguments.frame().library().filter("strftime").call(arguments);
        }
        Temporal value = Values.date(arguments.get(0));
        if (this == ISOFORMAT) {
            return Dates.text(value, 'T');
        }
        LocalDate date = value.query(TemporalQueries.localDate());
        if (date == null) {
            throw Values.isNot("a date", value);
        }
        return this == DATE ? date : (Object) (date.getDayOfWeek().getValue() - (this == WEEKDAY ? 1L : 0L));
    }
}
