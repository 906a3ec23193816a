package dev.pressrun.engine.signature;

import java.nio.charset.StandardCharsets;

/** A cursor over RTF. A token is a brace, a control word or symbol with its argument, or one character. */
public final class RtfTokens {
    private final String rtf;
    private int start;
    private int end;
    private int depth;
    private String word = "";

    public RtfTokens(byte[] rtf) {
        this.rtf = new String(rtf, StandardCharsets.ISO_8859_1);
    }

    /** Moves to the next token; false at the end. */
    public boolean next() {
        start = end;
        word = "";
        if (start >= rtf.length()) {
            return false;
        }
        end++;
        if (opensGroup()) {
            depth++;
        } else if (closesGroup()) {
            depth--;
        } else if (rtf.charAt(start) == '\\') {
            readControl();
        }
        return true;
    }

    private boolean opensGroup() {
        return rtf.charAt(start) == '{';
    }

    public boolean closesGroup() {
        return rtf.charAt(start) == '}';
    }

    /** How many groups are open after this token. */
    public int depth() {
        return depth;
    }

    /** The name of this control word, or nothing for any other token. */
    public String word() {
        return word;
    }

    /** The token as written, a character for each byte. */
    public String source() {
        return rtf.substring(start, end);
    }

    private void readControl() {
        while (Character.isLetter(peek()) && peek() < 128) {
            end++;
        }
        if (end == start + 1) {
            skip(peek() == '\'' ? 3 : 1);
            return;
        }
        word = rtf.substring(start + 1, end);
        skip(peek() == '-' ? 1 : 0);
        long argument = 0;
        for (; peek() >= '0' && peek() <= '9'; end++) {
            argument = Math.min(Integer.MAX_VALUE, argument * 10 + peek() - '0');
        }
        skip(peek() == ' ' ? 1 : 0);
        skip(word.equals("bin") ? argument : 0);
    }

    private char peek() {
        return end < rtf.length() ? rtf.charAt(end) : 0;
    }

    private void skip(long count) {
        end = (int) Math.min(rtf.length(), end + count);
    }
}
