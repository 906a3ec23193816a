package dev.pressrun.engine.jinja.python;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Python's string operations, which count code points where Java counts UTF-16 units. */
public final class Strings {
    private Strings() {}

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    public static String substring(String text, int from, int to) {
        int start = text.offsetByCodePoints(0, from);
        return text.substring(start, text.offsetByCodePoints(start, Math.max(0, to - from)));
    }

    public static List<Object> characters(String text) {
        List<Object> characters = new ArrayList<>(text.length());
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            characters.add(Character.toString(text.codePointAt(i)));
        }
        return characters;
    }

    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
    }

    /** Strips the given characters, or white space where they are null. */
    public static String strip(String text, @Nullable String characters, boolean left, boolean right) {
        int start = 0;
        int end = text.length();
        while (left && start < end && isAmong(text.codePointAt(start), characters)) {
            start += Character.charCount(text.codePointAt(start));
        }
        while (right && start < end && isAmong(text.codePointBefore(end), characters)) {
            end -= Character.charCount(text.codePointBefore(end));
        }
        return text.substring(start, end);
    }

    private static boolean isAmong(int c, @Nullable String characters) {
        return characters == null ? isSpace(c) : characters.indexOf(c) >= 0;
    }

    /** Splits at most {@code cuts} times (without limit if negative), at runs of white space if there is no separator. */
    public static List<String> split(String text, @Nullable String separator, int cuts) {
        List<String> parts = new ArrayList<>();
        int at = 0;
        while (true) {
            while (separator == null && at < text.length() && isSpace(text.charAt(at))) {
                at++;
            }
            int end = parts.size() == cuts ? -1 : separator == null ? nextSpace(text, at) : text.indexOf(separator, at);
            if (end < 0) {
                if (separator != null || at < text.length()) {
                    parts.add(text.substring(at));
                }
                return parts;
            }
            parts.add(text.substring(at, end));
            at = end + (separator == null ? 1 : separator.length());
        }
    }

    private static int nextSpace(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            if (isSpace(text.charAt(i))) {
                return i;
            }
        }
        return -1;
    }

    public static List<String> splitFromRight(String text, @Nullable String separator, int cuts) {
        List<String> parts = split(reverse(text), separator == null ? null : reverse(separator), cuts);
        parts.replaceAll(Strings::reverse);
        Collections.reverse(parts);
        return parts;
    }

    public static String reverse(String text) {
        return new StringBuilder(text).reverse().toString();
    }

    public static List<String> lines(String text, boolean keepEnds) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int i = 0;
        while (i < text.length()) {
            int end = i;
            i += text.startsWith("\r\n", i) ? 2 : 1;
            if ("\n\r\013\f\034\035\036\u0085\u2028\u2029".indexOf(text.charAt(end)) >= 0) {
                lines.add(text.substring(start, keepEnds ? i : end));
                start = i;
            }
        }
        if (start < text.length()) {
            lines.add(text.substring(start));
        }
        return lines;
    }

    public static int count(String text, String part) {
        if (part.isEmpty()) {
            return length(text) + 1;
        }
        int count = 0;
        for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length())) {
            count++;
        }
        return count;
    }

    /** Replaces the first {@code times} occurrences, which must exist. */
    public static String replace(String text, String old, String replacement, int times) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        for (int done = 0; done < times; done++) {
            int found = !old.isEmpty() ? text.indexOf(old, at) : done == 0 ? 0 : text.offsetByCodePoints(at, 1);
            result.append(text, at, found).append(replacement);
            at = found + old.length();
        }
        return result.append(text, at, text.length()).toString();
    }

    /** Pads to a width; the alignment is one of {@code < > ^} as in a format, or {@code c} for {@code str.center}. */
    public static String pad(String text, int width, String fill, char alignment) {
        int gap = width - length(text);
        if (gap <= 0) {
            return text;
        }
        int left =
                switch (alignment) {
                    case '<' -> 0;
                    case '^' -> gap / 2;
                    case 'c' -> gap / 2 + (gap & width & 1);
                    default -> gap;
                };
        return fill.repeat(left) + text + fill.repeat(gap - left);
    }

    public static String expandTabs(String text, int size) {
        StringBuilder result = new StringBuilder();
        int column = 0;
        for (int c : text.codePoints().toArray()) {
            if (c == '\t') {
                int gap = size > 0 ? size - column % size : 0;
                result.append(" ".repeat(gap));
                column += gap;
            } else {
                result.appendCodePoint(c);
                column = c == '\n' || c == '\r' ? 0 : column + 1;
            }
        }
        return result.toString();
    }

    public static boolean isPrintable(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED -> false;
            default -> c == ' ' || !Character.isSpaceChar(c);
        };
    }

    /** The text as Python would write it in source code. */
    public static String quoted(String text) {
        char quote = text.indexOf('\'') >= 0 && text.indexOf('"') < 0 ? '"' : '\'';
        StringBuilder result = new StringBuilder().append(quote);
        for (int c : text.codePoints().toArray()) {
            int control = "\n\r\t".indexOf(c);
            if (c == quote || c == '\\') {
                result.append('\\').append((char) c);
            } else if (control >= 0) {
                result.append('\\').append("nrt".charAt(control));
            } else if (isPrintable(c)) {
                result.appendCodePoint(c);
            } else {
                result.append(
                        String.format(Locale.ROOT, c < 0x100 ? "\\x%02x" : c < 0x10000 ? "\\u%04x" : "\\U%08x", c));
            }
        }
        return result.append(quote).toString();
    }
}
