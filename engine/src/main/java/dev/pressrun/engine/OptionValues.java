package dev.pressrun.engine;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.nio.charset.Charset;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the values of options as users spell them. An absent option gives null. */
final class OptionValues {
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

    private OptionValues() {}

    static void requireOneOf(String option, @Nullable String value, String... allowed) {
        if (value != null && !List.of(allowed).contains(value)) {
            throw invalid(option, value, "one of " + String.join(", ", allowed));
        }
    }

    static @Nullable Locale locale(@Nullable String tag) {
        if (tag == null) {
            return null;
        }
        Locale locale = knownLocale(tag);
        if (locale == null) {
            throw invalid("--locale", tag, "a language tag such as de-DE or en-GB");
        }
        return locale;
    }

    /** Null where the text is no tag of a known language. */
    static @Nullable Locale knownLocale(String tag) {
        try {
            Locale locale = new Locale.Builder()
                    .setLanguageTag(tag.strip().replace('_', '-'))
                    .build();
            boolean known = LANGUAGES.contains(locale.getLanguage())
                    || (locale.getLanguage().length() == 3
                            && !locale.getDisplayLanguage(Locale.ENGLISH).equals(locale.getLanguage()));
            return known ? locale : null;
        } catch (IllformedLocaleException e) {
            return null;
        }
    }

    static @Nullable Charset charset(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw invalid("--encoding", String.valueOf(name), "a character set such as utf-8 or windows-1250");
        }
    }

    static @Nullable Character separator(@Nullable String name) {
        if (name == null) {
            return null;
        }
        String mark =
                switch (name) {
                    case "tab", "\\t" -> "\t";
                    case "comma" -> ",";
                    case "semicolon" -> ";";
                    case "pipe" -> "|";
                    case "space" -> " ";
                    default -> name;
                };
        if (mark.length() != 1 || "\"\r\n".contains(mark)) {
            throw invalid("--separator", name, "one character, or one of tab, comma, semicolon, pipe, space");
        }
        return mark.charAt(0);
    }

    private static ProblemException invalid(String option, String value, String expected) {
        return new ProblemException(Code.OPTION_INVALID, option + " must be " + expected + ", not \"" + value + "\"");
    }
}
