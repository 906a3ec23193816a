package dev.pressrun.engine.jinja.python;

import java.util.Locale;
import java.util.function.IntPredicate;

/** Upper and lower case as Python has them: by Unicode alone, whatever the locale. */
public final class Casing {
    private Casing() {}

    public static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    public static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    public static String capitalize(String text) {
        if (text.isEmpty()) {
            return text;
        }
        int first = text.codePointAt(0);
        return Character.toString(Character.toTitleCase(first)) + lower(text.substring(Character.charCount(first)));
    }

    /** Jinja's filter: a word starts after a space, a hyphen or an opening bracket. */
    public static String titleByWords(String text) {
        return title(text, c -> Strings.isSpace(c) || "-({[<".indexOf(c) >= 0);
    }

    /** Python's method: a word starts after anything that has no case. */
    public static String titleByLetters(String text) {
        return title(text, c -> !isCased(c));
    }

    private static String title(String text, IntPredicate endsWord) {
        StringBuilder result = new StringBuilder(text.length());
        int start = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (endsWord.test(c)) {
                result.append(capitalize(text.substring(start, i))).appendCodePoint(c);
                start = i + Character.charCount(c);
            }
        }
        return result.append(capitalize(text.substring(start))).toString();
    }

    public static String swap(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int c : text.codePoints().toArray()) {
            result.append(Character.isUpperCase(c) ? lower(Character.toString(c)) : upper(Character.toString(c)));
        }
        return result.toString();
    }

    public static boolean hasCase(String text) {
        return text.codePoints().anyMatch(Casing::isCased);
    }

    public static boolean isLower(String text) {
        return hasCase(text) && text.equals(lower(text));
    }

    public static boolean isUpper(String text) {
        return hasCase(text) && text.equals(upper(text));
    }

    private static boolean isCased(int c) {
        return Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c);
    }
}
