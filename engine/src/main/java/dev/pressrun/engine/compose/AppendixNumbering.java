package dev.pressrun.engine.compose;

import dev.pressrun.engine.format.NumberWords;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the appendices of the main document are counted. Those of an appendix are always 1, 2, 3. */
enum AppendixNumbering {
    ALPHA,
    NUMERIC,
    ROMAN;

    private static final String SETTING = "appendix_numbering";

    static AppendixNumbering of(@Nullable Object setting) {
        String name = setting == null ? "alpha" : setting.toString();
        return Stream.of(values())
                .filter(style -> style.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        Code.CONFIG_INVALID, SETTING + " is alpha, numeric or roman, not " + name));
    }

    String format(int number) {
        return switch (this) {
            case ALPHA -> (number > 26 ? format((number - 1) / 26) : "") + (char) ('A' + (number - 1) % 26);
            case NUMERIC -> Integer.toString(number);
            case ROMAN -> NumberWords.roman(number);
        };
    }
}
