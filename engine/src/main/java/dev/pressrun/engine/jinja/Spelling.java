package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import java.util.Collection;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int MAX_LENGTH = 100;

    private Spelling() {}

    /** The end of a message, {@code ; did you mean "x"?}, or nothing where no name is near. */
    public static String suggestion(String name, Collection<?> known) {
        String wanted = folded(name);
        String nearest = null;
        int best = Math.max(1, wanted.length() / 3) + 1;
        for (Object candidate : known) {
            String text = String.valueOf(candidate);
            if (text.equals(name) || text.length() > MAX_LENGTH || wanted.length() > MAX_LENGTH) {
                continue;
            }
            int distance = distance(wanted, folded(text));
            boolean sharesSomething = distance < wanted.length();
            if (sharesSomething
                    && (distance < best || (distance == best && nearest != null && text.compareTo(nearest) < 0))) {
                best = distance;
                nearest = text;
            }
        }
        return nearest == null ? "" : "; did you mean \"" + nearest + "\"?";
    }

    private static String folded(String name) {
        return Casing.lower(name).replace("_", "").replace(" ", "");
    }

    /** Edits between two words, where swapping neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
