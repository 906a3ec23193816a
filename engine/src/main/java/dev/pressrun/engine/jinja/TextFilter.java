package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.jinja.python.Wrapping;
import java.util.ArrayList;
import java.util.List;

/** Jinja's filters on text. */
enum TextFilter implements Builtin {
    CAPITALIZE("s"),
    CENTER("value, width"),
    FORMAT("*"),
    INDENT("s, width, first, blank"),
    LOWER("s"),
    REPLACE("s, old, new, count"),
    STRING("value"),
    TITLE("s"),
    TRIM("value, chars"),
    TRUNCATE("s, length, killwords, end, leeway"),
    UPPER("s"),
    WORDCOUNT("s"),
    WORDWRAP("s, width, break_long_words, wrapstring, break_on_hyphens");

    private final String parameters;

    TextFilter(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public String parameters() {
        return parameters;
    }

    @Override
    public Object apply(Arguments arguments) {
        String text = arguments.text(0);
        return switch (this) {
            case CAPITALIZE -> Casing.capitalize(text);
            case CENTER -> Strings.pad(text, width(arguments.integer(1, 80)), " ", 'c');
            case FORMAT ->
                PercentFormat.apply(
                        text,
                        arguments.named().isEmpty() ? Tuple.of(arguments.from(1)) : arguments.named(),
                        arguments.frame());
            case INDENT -> indent(text, arguments);
            case LOWER -> Casing.lower(text);
            case REPLACE -> replace(text, arguments.text(1), arguments.text(2), arguments.integer(3, -1));
            case STRING -> text;
            case TITLE -> Casing.titleByWords(text);
            case TRIM -> Strings.strip(text, arguments.textOrNull(1), true, true);
            case TRUNCATE -> truncate(text, arguments);
            case UPPER -> Casing.upper(text);
            case WORDCOUNT -> countWords(text);
            case WORDWRAP -> wrap(text, arguments);
        };
    }

    static int width(int width) {
        Limits.checkText(width);
        return Math.max(0, width);
    }

    static String replace(String text, String old, String replacement, int most) {
        int times = Math.min(Strings.count(text, old), most < 0 ? Integer.MAX_VALUE : most);
        Limits.checkText((long) times * replacement.length());
        return times == 0 ? text : Strings.replace(text, old, replacement, times);
    }

    private static String indent(String text, Arguments arguments) {
        String indent =
                arguments.get(1) instanceof String written ? written : " ".repeat(width(arguments.integer(1, 4)));
        List<String> lines = Strings.lines(text + "\n", false);
        Limits.checkText((long) lines.size() * indent.length());
        StringBuilder result = new StringBuilder(arguments.flag(2, false) ? indent : "").append(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            result.append('\n')
                    .append(line.isEmpty() && !arguments.flag(3, false) ? "" : indent)
                    .append(line);
        }
        return result.toString();
    }

    private static String truncate(String text, Arguments arguments) {
        int length = arguments.integer(1, 255);
        String end = arguments.text(3, "...");
        if (length < Strings.length(end)) {
            throw arguments.invalid("needs a length of at least " + Strings.length(end));
        }
        if (Strings.length(text) <= (long) length + Math.max(0, arguments.integer(4, 5))) {
            return text;
        }
        String kept = Strings.substring(text, 0, length - Strings.length(end));
        int space = arguments.flag(2, false) ? -1 : kept.lastIndexOf(' ');
        return (space < 0 ? kept : kept.substring(0, space)) + end;
    }

    private static long countWords(String text) {
        long words = 0;
        boolean inWord = false;
        for (int c : text.codePoints().toArray()) {
            boolean wordy = c == '_' || Character.isLetterOrDigit(c);
            words += wordy && !inWord ? 1 : 0;
            inWord = wordy;
        }
        return words;
    }

    private static String wrap(String text, Arguments arguments) {
        int width = arguments.integer(1, 79);
        if (width < 1) {
            throw arguments.invalid("needs a width of at least 1");
        }
        // Each cut of a long word copies the rest of it.
        arguments.frame().render().spend(text.length() + (long) text.length() / width * text.length() / 10_000);
        List<String> lines = new ArrayList<>();
        for (String paragraph : Strings.lines(text, false)) {
            List<String> wrapped = Wrapping.wrap(paragraph, width, arguments.flag(2, true), arguments.flag(4, true));
            lines.addAll(wrapped.isEmpty() ? List.of("") : wrapped);
        }
        return ListFilter.join(lines, arguments.text(3, "\n"));
    }
}
