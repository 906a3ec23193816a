package dev.pressrun.engine.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.BitSet;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Steps through the names and operators of a page's content (ISO 32000-1, 7.8.2). PDFBox's parser also makes an object
 * of every number, which is a fifth of what cutting a batch would cost.
 */
final class ContentTokens {
    private static final Pattern ESCAPE = Pattern.compile("#(\\p{XDigit}{2})");
    private static final String DELIMITERS = "()<>[]{}/%";

    private final byte[] content;
    private final BitSet codes = new BitSet(256);
    private boolean literal;
    private boolean name;
    private int start;
    private int at;

    ContentTokens(byte[] content) {
        this.content = content;
    }

    /** Moves to the next name or operator, if there is one. */
    boolean next() {
        if (!name) {
            codes.clear();
            literal = false;
        }
        while (at < content.length) {
            start = at;
            int first = content[at++];
            if (first == '<') {
                readHexadecimal();
            } else if (first == '(') {
                skipLiteral();
            } else if (first == '%') {
                skipComment();
            } else if (first == '/' || isRegular(first)) {
                while (at < content.length && isRegular(content[at])) {
                    at++;
                }
                if (!(first == '+' || first == '-' || first == '.' || (first >= '0' && first <= '9'))) {
                    name = first == '/';
                    return true;
                }
            }
        }
        return false;
    }

    boolean isName() {
        return name;
    }

    /** A name comes without its slash. */
    String text() {
        int from = name ? start + 1 : start;
        String text = new String(content, from, at - from, ISO_8859_1);
        Unbatchable.when(!name && text.equals("BI"), "a page has a picture among its operators");
        return text.indexOf('#') < 0
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(code.group(1)))));
    }

    /** The bytes of the strings that this operator is given. */
    BitSet codes() {
        Unbatchable.when(literal, "a page shows text in a font that is not embedded");
        return codes;
    }

    private void readHexadecimal() {
        if (at < content.length && content[at] == '<') {
            at++;
            return;
        }
        int high = -1;
        for (; at < content.length && content[at] != '>'; at++) {
            int digit = Character.digit(content[at], 16);
            if (digit >= 0 && high >= 0) {
                codes.set(high << 4 | digit);
                high = -1;
            } else if (digit >= 0) {
                high = digit;
            }
        }
        if (high >= 0) {
            codes.set(high << 4);
        }
    }

    private void skipLiteral() {
        literal = true;
        for (int depth = 1; at < content.length && depth > 0; at++) {
            switch (content[at]) {
                case '\\' -> at++;
                case '(' -> depth++;
                case ')' -> depth--;
                default -> {}
            }
        }
    }

    private void skipComment() {
        while (at < content.length && content[at] != '\n' && content[at] != '\r') {
            at++;
        }
    }

    private static boolean isRegular(int c) {
        return (c >= '0' && c <= '9') || ((c > ' ' || c < 0) && DELIMITERS.indexOf(c) < 0);
    }
}
