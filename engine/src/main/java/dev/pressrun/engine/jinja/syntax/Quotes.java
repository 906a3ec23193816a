package dev.pressrun.engine.jinja.syntax;

/** Finds the ends of string literals, whose quotes a word processor may have curled: both of them, or only one. */
public final class Quotes {
    private static final String DOUBLE = "\"“”„‟«»";
    private static final String SINGLE = "'‘’‚‛";

    private Quotes() {}

    public static boolean opens(char c) {
        return DOUBLE.indexOf(c) >= 0 || SINGLE.indexOf(c) >= 0;
    }

    /**
     * The index of the quote that closes the one at {@code start}, or -1. A straight quote pairs with a curled one only
     * if no straight one comes before {@code tagEnd}, so that straight quotes can hold curled ones.
     */
    public static int closing(String text, int start, int tagEnd, int limit) {
        char opener = text.charAt(start);
        String family = DOUBLE.indexOf(opener) >= 0 ? DOUBLE : SINGLE;
        if (opener != family.charAt(0)) {
            boolean angled = opener == '«' || opener == '»';
            return find(text, start, limit, angled ? "«»" : family.replace("«»", ""));
        }
        int straight = find(text, start, limit, family.substring(0, 1));
        if (straight >= 0 && straight < tagEnd) {
            return straight;
        }
        int curled = find(text, start, Math.min(tagEnd, limit), family);
        return curled >= 0 ? curled : straight;
    }

    private static int find(String text, int start, int limit, String quotes) {
        int i = start + 1;
        while (i < limit) {
            char c = text.charAt(i);
            if (quotes.indexOf(c) >= 0 && !isApostrophe(text, i)) {
                return i;
            }
            i += c == '\\' ? 2 : 1;
        }
        return -1;
    }

    private static boolean isApostrophe(String text, int i) {
        return text.charAt(i) == '’'
                && i + 1 < text.length()
                && Character.isLetter(text.charAt(i - 1))
                && Character.isLetter(text.charAt(i + 1));
    }
}
