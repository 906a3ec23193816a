package dev.pressrun.engine.fields;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instruction of one field, cut into its arguments and switches. */
public final class FieldCode {
    /** Stands in the text for a nested field. */
    public static final char NESTED = '\ufffc';

    /** Stands in the text for content that is not text, such as a picture. */
    public static final char OBJECT = '\ufffb';

    private static final Set<String> COMPARING = Set.of("IF", "SKIPIF", "NEXTIF", "COMPARE");
    private static final String QUOTES = "\"\u201c\u201d\u201e";
    private static final String OPERATORS = "=<>";
    private static final String SWITCHES_WITH_VALUE = "*#@bfelc";

    private final String text;
    private final List<FieldCode> nested;
    private final @Nullable Locale language;
    private final List<Token> arguments = new ArrayList<>();
    private final List<Switch> switches = new ArrayList<>();
    private String type = "";
    private int position;

    /** A range of the text, without its quotes. */
    public record Token(int start, int end, boolean quoted) {

        public boolean covers(int offset) {
            return offset >= start && offset < end;
        }
    }

    record Switch(char name, Token value) {}

    /**
     * @param nested a code for each {@link #NESTED} in the text
     * @param language the one that the field is marked with, in which Word writes its dates and numbers in words
     */
    public FieldCode(String text, List<FieldCode> nested, @Nullable Locale language) {
        this.text = text;
        this.nested = List.copyOf(nested);
        this.language = language;
        skipSpace();
        int start = position;
        if (text.startsWith("=", position)) {
            position++;
        } else {
            while (position < text.length()
                    && (Character.isLetterOrDigit(text.charAt(position)) || text.charAt(position) == '_')) {
                position++;
            }
        }
        type = text.substring(start, position).toUpperCase(Locale.ROOT);
        while (skipSpace()) {
            if (atSwitch()) {
                char name = Character.toLowerCase(text.charAt(position + 1));
                position += 2;
                boolean valued = SWITCHES_WITH_VALUE.indexOf(name) >= 0 && skipSpace() && !atSwitch();
                switches.add(new Switch(name, valued ? token(false) : new Token(position, position, false)));
            } else {
                arguments.add(token(COMPARING.contains(type) && arguments.size() < 2));
            }
        }
    }

    /** The field's first word, in capitals. */
    public String type() {
        return type;
    }

    public String text() {
        return text;
    }

    /** Whether it has that {@code \*} switch. */
    public boolean hasFormat(String name) {
        return switches.stream()
                .anyMatch(option ->
                        option.name() == '*' && literal(option.value()).equalsIgnoreCase(name));
    }

    /** Whether the character there only protects the next one. */
    public boolean isEscape(int offset) {
        int first = offset;
        while (first > 0 && text.charAt(first - 1) == '\\') {
            first--;
        }
        return (offset - first) % 2 == 0
                && text.charAt(offset) == '\\'
                && offset + 1 < text.length()
                && (text.charAt(offset + 1) == '\\' || isQuote(offset + 1));
    }

    /** The argument, or the value of a switch, that holds the character there. */
    public @Nullable Token argumentAt(int offset) {
        return Stream.concat(arguments.stream(), switches.stream().map(Switch::value))
                .filter(token -> token.covers(offset))
                .findFirst()
                .orElse(null);
    }

    List<Token> arguments() {
        return arguments;
    }

    List<Switch> switches() {
        return switches;
    }

    Optional<Token> option(char name) {
        return switches.stream()
                .filter(option -> option.name() == name)
                .map(Switch::value)
                .findFirst();
    }

    @Nullable
    Locale language() {
        return language;
    }

    List<FieldCode> nested() {
        return nested;
    }

    List<FieldCode> nestedIn(Token token) {
        return nested.subList(nestedBefore(token.start()), nestedBefore(token.end()));
    }

    /** The token's text with its escapes resolved; nested fields are still marked. */
    String literal(Token token) {
        StringBuilder literal = new StringBuilder();
        for (int i = token.start(); i < token.end(); i++) {
            if (text.charAt(i) != OBJECT && (text.charAt(i) != '\\' || !isEscape(i))) {
                literal.append(text.charAt(i));
            }
        }
        return literal.toString();
    }

    private int nestedBefore(int offset) {
        return (int) text.chars().limit(offset).filter(c -> c == NESTED).count();
    }

    private Token token(boolean operatorsStandAlone) {
        if (isQuote(position)) {
            int start = ++position;
            // Text that a straight quote opened may hold curled ones.
            boolean straight = text.charAt(start - 1) == '"' && text.indexOf('"', start) >= 0;
            while (position < text.length() && !(straight ? text.charAt(position) == '"' : isQuote(position))) {
                position += text.charAt(position) == '\\' && position + 1 < text.length() ? 2 : 1;
            }
            return new Token(start, position++, true);
        }
        int start = position;
        boolean operator = OPERATORS.indexOf(text.charAt(start)) >= 0;
        do {
            position++;
        } while (position < text.length()
                && !isSpace(position)
                && !isQuote(position)
                && !atSwitch()
                && (!operatorsStandAlone || operator == (OPERATORS.indexOf(text.charAt(position)) >= 0)));
        return new Token(start, position, false);
    }

    private boolean atSwitch() {
        return text.startsWith("\\", position)
                && position + 1 < text.length()
                && !isEscape(position)
                && !(position > 0 && isEscape(position - 1));
    }

    private boolean isQuote(int offset) {
        return QUOTES.indexOf(text.charAt(offset)) >= 0;
    }

    private boolean isSpace(int offset) {
        return Character.isWhitespace(text.charAt(offset)) || text.charAt(offset) == '\u00a0';
    }

    /** False at the end of the text. */
    private boolean skipSpace() {
        while (position < text.length() && isSpace(position)) {
            position++;
        }
        return position < text.length();
    }

    /** The field as Word shows its code. */
    @Override
    public String toString() {
        StringBuilder shown = new StringBuilder("{ ");
        Iterator<FieldCode> inner = nested.iterator();
        text.strip()
                .chars()
                .filter(c -> c != OBJECT)
                .forEach(c -> shown.append(c == NESTED ? inner.next() : c == '\n' ? "¶" : Character.toString(c)));
        return shown + " }";
    }
}
