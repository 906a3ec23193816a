package dev.pressrun.engine.value;

import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** What stands between the whole and the fraction of a number. */
public enum DecimalMark {
    POINT,
    COMMA;

    public static DecimalMark of(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? COMMA : POINT;
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }
}
