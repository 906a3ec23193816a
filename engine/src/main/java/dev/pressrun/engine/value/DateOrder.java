package dev.pressrun.engine.value;

import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;

/** The order of day, month and year in a date that is written with digits alone. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    public static DateOrder of(Locale locale) {
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
        int month = pattern.indexOf('M');
        return pattern.indexOf('d') < month ? DMY : pattern.indexOf('y') < month ? YMD : MDY;
    }
}
