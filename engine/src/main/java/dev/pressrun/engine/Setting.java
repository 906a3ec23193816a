package dev.pressrun.engine;

import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.SourceRecord;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What every record of a run is rendered with: the rule for missing fields, the clock, and the choice of locale. */
final class Setting {
    private final Environment environment;
    private final boolean localeNamed;
    private final @Nullable String localeField;

    Setting(RunOptions options) {
        Locale locale = OptionValues.locale(options.locale());
        environment = new Environment(
                Missing.valueOf(options.missing().toUpperCase(Locale.ROOT)),
                locale == null ? Locale.US : locale,
                Objects.requireNonNull(options.now()));
        localeNamed = locale != null;
        localeField = options.localeField();
    }

    boolean hasChosenLocale() {
        return localeNamed || localeField != null;
    }

    /** A record whose locale field is blank or absent takes the run's. */
    Environment of(SourceRecord record) {
        Object tag = localeField == null ? null : record.fields().get(localeField);
        if (Values.isBlank(tag)) {
            return environment;
        }
        Locale locale = OptionValues.knownLocale(Values.text(tag));
        if (locale == null) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    Values.describe(tag) + " in \"" + localeField + "\" is not a language tag such as de-DE");
        }
        return new Environment(environment.missing(), locale, environment.now());
    }
}
