package dev.pressrun.engine.jinja.syntax;

/** Python's backslash escapes in string literals. */
final class Escapes {
    private static final String LETTERS = "ntrabfv\\";
    private static final String MEANINGS = "\n\t\r\007\b\f\013\\";

    private Escapes() {}

    static String decode(String literal) {
        StringBuilder text = new StringBuilder(literal.length());
        int i = 0;
        while (i < literal.length()) {
            char c = literal.charAt(i++);
            if (c == '\\' && i < literal.length()) {
                i = escape(literal, i, text);
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    private static int escape(String literal, int at, StringBuilder text) {
        char c = literal.charAt(at);
        int hexDigits = c == 'x' ? 2 : c == 'u' ? 4 : c == 'U' ? 8 : 0;
        if (hexDigits > 0) {
            int end = Math.min(literal.length(), at + 1 + hexDigits);
            String digits = literal.substring(at + 1, end);
            if (!digits.matches("\\p{XDigit}{" + hexDigits + "}")
                    || Long.parseLong(digits, 16) > Character.MAX_CODE_POINT) {
                throw Tokens.error("\\" + c + digits + " is not a character; write \\\\ for a backslash");
            }
            text.appendCodePoint(Integer.parseInt(digits, 16));
            return end;
        }
        int end = at;
        while (end < Math.min(literal.length(), at + 3) && literal.charAt(end) >= '0' && literal.charAt(end) <= '7') {
            end++;
        }
        if (end > at) {
            text.append((char) Integer.parseInt(literal, at, end, 8));
            return end;
        }
        if (LETTERS.indexOf(c) >= 0) {
            text.append(MEANINGS.charAt(LETTERS.indexOf(c)));
        } else if (Quotes.opens(c)) {
            text.append(c);
        } else if (c != '\n') {
            text.append('\\').append(c);
        }
        return at + 1;
    }
}
