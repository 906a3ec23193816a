package dev.pressrun.engine.jinja.python;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;

/** A position in a format string. */
public final class Cursor {
    private final String text;
    private int at;

    public Cursor(String text, int at) {
        this.text = text;
        this.at = at;
    }

    public int position() {
        return at;
    }

    /** Takes the next character if it is one of these; else gives {@link FormatSpec#NONE}. */
    public char take(String characters) {
        return at < text.length() && characters.indexOf(text.charAt(at)) >= 0 ? text.charAt(at++) : FormatSpec.NONE;
    }

    /** Takes digits; zero if there are none. */
    public int number() {
        long number = 0;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            number = Math.min(Integer.MAX_VALUE, number * 10 + text.charAt(at++) - '0');
        }
        return (int) number;
    }

    /** Takes all up to the character, and that too. */
    public String until(char end) {
        int found = text.indexOf(end, at);
        if (found < 0) {
            throw new ProblemException(Code.VALUE_INVALID, "the format \"" + text + "\" lacks a \"" + end + "\"");
        }
        String taken = text.substring(at, found);
        at = found + 1;
        return taken;
    }
}
