package dev.pressrun.engine.records;

import java.text.Normalizer;

/** Evens out text that looks the same but was saved differently. */
final class Texts {

    private Texts() {}

    /** A cell without the spaces around it. */
    static String tidy(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return composed(text.substring(start, end));
    }

    /**
     * Joins accents to their letters, and drops halves of surrogate pairs. Text without either is left alone, because
     * normalising would also swap the variant ideographs of some Japanese names.
     */
    static String composed(String text) {
        boolean separateMarks = false;
        boolean surrogates = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x300) {
                separateMarks |= c < 0x370 || (c >= 0x1160 && c < 0x1200) || c == 0x3099 || c == 0x309a;
                surrogates |= Character.isSurrogate(c);
            }
        }
        String whole = surrogates ? withoutHalves(text) : text;
        return separateMarks ? Normalizer.normalize(whole, Normalizer.Form.NFC) : whole;
    }

    private static String withoutHalves(String text) {
        StringBuilder whole = new StringBuilder();
        text.codePoints()
                .filter(c -> Character.getType(c) != Character.SURROGATE)
                .forEach(whole::appendCodePoint);
        return whole.toString();
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || c == 0xa0 || c == 0x3000 || c == 0xfeff;
    }
}
