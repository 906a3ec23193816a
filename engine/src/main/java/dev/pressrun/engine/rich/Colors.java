package dev.pressrun.engine.rich;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Colours as people write them. */
public final class Colors {
    /** The colours of Word's highlighter, which takes only these names. */
    private static final Map<String, String> NAMED = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        String table = "black 000000 blue 0000FF cyan 00FFFF green 00FF00 magenta FF00FF red FF0000 yellow FFFF00"
                + " white FFFFFF darkBlue 000080 darkCyan 008080 darkGreen 008000 darkMagenta 800080 darkRed 800000"
                + " darkYellow 808000 darkGray 808080 lightGray C0C0C0";
        String[] words = table.split(" ", -1);
        for (int i = 0; i < words.length; i += 2) {
            NAMED.put(words[i], words[i + 1]);
        }
    }

    private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{6}|\\p{XDigit}{3})");

    private Colors() {}

    public static String hex(String color) {
        String text = color.strip();
        Matcher hex = HEX.matcher(text);
        if (hex.matches()) {
            String digits = hex.group(1).toUpperCase(Locale.ROOT);
            return digits.length() == 6 ? digits : digits.replaceAll("\\w", "$0$0");
        }
        String named = text.equalsIgnoreCase("auto") ? "auto" : NAMED.get(text);
        if (named == null) {
            throw new ProblemException(Code.VALUE_INVALID, "\"" + color + "\" is not a colour; write one like FF8800");
        }
        return named;
    }

    public static String shading(String color) {
        return "w:val=\"clear\" w:color=\"auto\" w:fill=\"" + hex(color) + "\"";
    }

    /** Word's spelling of a highlighter colour, or null for any other. */
    public static @Nullable String highlighter(String color) {
        return NAMED.keySet().stream()
                .filter(color.strip()::equalsIgnoreCase)
                .findFirst()
                .orElse(null);
    }
}
