package dev.pressrun.engine.jinja.python;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks text into lines as Python's {@code textwrap} does. */
public final class Wrapping {
    private static final String SPACES = "(?<=\\s)(?=\\S)|(?<=\\S)(?=\\s)";
    private static final Pattern AT_SPACES = Pattern.compile(SPACES);
    private static final Pattern AT_HYPHENS_TOO =
            Pattern.compile(SPACES + "|(?<=\\p{L}\\p{L}-|\\p{L}-\\p{L}-)(?=\\p{L}-?\\p{L})");

    private Wrapping() {}

    public static List<String> wrap(String paragraph, int width, boolean breakLongWords, boolean breakOnHyphens) {
        Deque<String> chunks =
                new ArrayDeque<>(List.of((breakOnHyphens ? AT_HYPHENS_TOO : AT_SPACES).split(paragraph, 0)));
        List<String> lines = new ArrayList<>();
        while (!chunks.isEmpty()) {
            if (!lines.isEmpty() && chunks.getFirst().isBlank()) {
                chunks.removeFirst();
            }
            StringBuilder line = new StringBuilder();
            int room = width;
            while (!chunks.isEmpty() && Strings.length(chunks.getFirst()) <= room) {
                room -= Strings.length(chunks.getFirst());
                line.append(chunks.removeFirst());
            }
            if (!chunks.isEmpty() && Strings.length(chunks.getFirst()) > width) {
                if (breakLongWords) {
                    String word = chunks.removeFirst();
                    int cut = word.offsetByCodePoints(0, room);
                    int hyphen = breakOnHyphens ? word.lastIndexOf('-', cut - 1) : -1;
                    cut = hyphen > 0 ? hyphen + 1 : cut;
                    line.append(word, 0, cut);
                    chunks.addFirst(word.substring(cut));
                } else if (line.isEmpty()) {
                    line.append(chunks.removeFirst());
                }
            }
            String finished = line.toString().stripTrailing();
            if (!finished.isEmpty()) {
                lines.add(finished);
            }
        }
        return lines;
    }
}
