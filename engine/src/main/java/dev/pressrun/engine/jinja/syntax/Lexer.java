package dev.pressrun.engine.jinja.syntax;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Cuts the source of one tag into tokens. */
final class Lexer {
    private static final Set<String> PAIRS = Set.of("//", "**", "==", "!=", "<=", ">=");
    private static final String SIGNS = "+-*/%~[](){}<>=.:|,";

    private final String source;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(String source) {
        this.source = source;
    }

    static List<Token> tokens(String source) {
        Lexer lexer = new Lexer(source);
        while (lexer.at < source.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        int c = source.codePointAt(at);
        if (Tokens.isBlank(c)) {
            at += Character.charCount(c);
        } else if (c >= '0' && c <= '9') {
            number();
        } else if (c == '_' || Character.isUnicodeIdentifierStart(c)) {
            name();
        } else if (Quotes.opens(source.charAt(at))) {
            string();
        } else {
            sign(c);
        }
    }

    private void name() {
        int start = at;
        while (at < source.length() && isNamePart(source.codePointAt(at))) {
            at += Character.charCount(source.codePointAt(at));
        }
        // Interned, so that looking a variable up mostly compares references.
        String name = source.substring(start, at).intern();
        tokens.add(new Token(Token.Kind.NAME, name, name));
    }

    private static boolean isNamePart(int c) {
        return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }

    private void sign(int c) {
        String sign = source.substring(at, Math.min(at + 2, source.length()));
        if (!PAIRS.contains(sign)) {
            // Word turns a hyphen between spaces into a dash.
            sign = c == '–' || c == '−' ? "-" : Character.toString(c);
            if (!SIGNS.contains(sign)) {
                throw Tokens.error("\"" + sign + "\" cannot stand in a tag outside quotes");
            }
        }
        at += sign.length();
        tokens.add(new Token(Token.Kind.SIGN, sign, sign));
    }

    private void number() {
        int start = at;
        int radix = peek(0) == '0' ? radixOf(peek(1)) : 10;
        at += radix == 10 ? 0 : 2;
        skipDigits(radix);
        // In "rows.0.1" the numbers are indexes.
        boolean index = start > 0 && source.charAt(start - 1) == '.';
        boolean decimal = radix == 10 && !index && skipFractionAndExponent();
        String text = source.substring(start, at);
        String digits = text.replace("_", "").substring(radix == 10 ? 0 : 2);
        try {
            tokens.add(new Token(Token.Kind.NUMBER, text, decimal ? new BigDecimal(digits) : whole(digits, radix)));
        } catch (NumberFormatException e) {
            throw Tokens.error("\"" + text + "\" is not a number");
        }
    }

    private static Object whole(String digits, int radix) {
        BigInteger number = new BigInteger(digits, radix);
        return number.bitLength() < Long.SIZE ? (Object) number.longValue() : number;
    }

    private static int radixOf(char prefix) {
        return switch (prefix) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 10;
        };
    }

    private boolean skipFractionAndExponent() {
        int start = at;
        if (peek(0) == '.' && Character.isDigit(peek(1))) {
            at++;
            skipDigits(10);
        }
        int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek(0) == 'e' || peek(0) == 'E') && Character.isDigit(peek(1 + sign))) {
            at += 1 + sign;
            skipDigits(10);
        }
        return at > start;
    }

    private void skipDigits(int radix) {
        while (Character.digit(peek(0), radix) >= 0 || (peek(0) == '_' && Character.digit(peek(1), radix) >= 0)) {
            at++;
        }
    }

    private char peek(int ahead) {
        return at + ahead < source.length() ? source.charAt(at + ahead) : ' ';
    }

    private void string() {
        int end = Quotes.closing(source, at, source.length(), source.length());
        if (end < 0) {
            throw Tokens.error("the quote in " + source.substring(at).strip() + " is never closed");
        }
        tokens.add(new Token(
                Token.Kind.STRING, source.substring(at, end + 1), Escapes.decode(source.substring(at + 1, end))));
        at = end + 1;
    }
}
