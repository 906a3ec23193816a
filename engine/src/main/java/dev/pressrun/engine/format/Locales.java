package dev.pressrun.engine.format;

import com.ibm.icu.util.ULocale;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Arrays;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads language tags. */
final class Locales {
    private Locales() {}

    /** Reads {@code de-CH} or {@code de_CH}; fails for text that is no language tag. */
    static Locale parse(String tag) {
        try {
            Locale locale = new Locale.Builder()
                    .setLanguageTag(tag.strip().replace('_', '-'))
                    .build();
            if (!locale.getLanguage().isEmpty() && locale.getLanguage().length() <= 3) {
                return locale;
            }
        } catch (IllformedLocaleException e) {
            throw notALocale(tag);
        }
        throw notALocale(tag);
    }

    private static ProblemException notALocale(String tag) {
        return new ProblemException(Code.VALUE_INVALID, Values.describe(tag) + " is not a locale such as en-GB or de");
    }

    static boolean isEnglish(Locale locale) {
        return locale.getLanguage().isEmpty() || locale.getLanguage().equals("en");
    }

    /** Refuses a language that ICU lacks, for which it would fall back on the machine's own. */
    static ULocale icu(Locale locale) {
        ULocale wanted = locale.getLanguage().isEmpty() ? ULocale.ENGLISH : ULocale.forLocale(locale);
        if (!Known.LANGUAGES.contains(wanted.getLanguage())) {
            throw new ProblemException(
                    Code.VALUE_INVALID, "no formats are known for the locale \"" + locale.toLanguageTag() + '"');
        }
        return wanted;
    }

    private static final class Known {
        static final Set<String> LANGUAGES = Arrays.stream(ULocale.getAvailableLocales())
                .map(ULocale::getLanguage)
                .collect(Collectors.toUnmodifiableSet());
    }
}
