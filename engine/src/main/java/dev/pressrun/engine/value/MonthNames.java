package dev.pressrun.engine.value;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The names of months, long and short, in languages that agree wherever they share a name. */
final class MonthNames {
    private static final Map<String, Integer> NUMBERS = new HashMap<>(Map.of("sep", 9, "sept", 9, "mrz", 3, "mär", 3));

    static {
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    NUMBERS.putIfAbsent(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
                }
            }
        }
    }

    private MonthNames() {}

    /** From 1; zero for a word that names no month. */
    static int number(String name) {
        return NUMBERS.getOrDefault(name.toLowerCase(Locale.ROOT), 0);
    }
}
