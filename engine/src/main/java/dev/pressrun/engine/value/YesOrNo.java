package dev.pressrun.engine.value;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words for yes and no, with those that spreadsheets in other languages write for TRUE and FALSE. */
final class YesOrNo {
    private static final int LONGEST = 10;
    private static final Set<String> YES = words(
            "true yes 1 ja oui si sí sì sim wahr vrai verdadero vero verdadeiro waar sant sand prawda tosi да истина");
    private static final Set<String> NO = words(
            "false no 0 nein non nee nej nei não falsch faux falso onwaar falskt falsk usann fałsz epätosi нет ложь");

    /** These are also initials, codes and names, so they count only in a column of such words. */
    private static final Set<String> SHORT_YES = words("y j t x s o on ano tak");

    private static final Set<String> SHORT_NO = words("n f off ne nie");

    private YesOrNo() {}

    static @Nullable Boolean read(String text, boolean shortWordsCount) {
        if (text.length() > LONGEST) {
            return null;
        }
        String word = text.toLowerCase(Locale.ROOT);
        if (YES.contains(word) || (shortWordsCount && SHORT_YES.contains(word))) {
            return true;
        }
        return (NO.contains(word) || (shortWordsCount && SHORT_NO.contains(word))) ? Boolean.FALSE : null;
    }

    private static Set<String> words(String words) {
        return Set.of(words.split(" "));
    }
}
