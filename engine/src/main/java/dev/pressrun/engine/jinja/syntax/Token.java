package dev.pressrun.engine.jinja.syntax;

/** A word, literal or sign of a tag; {@code value} is what a literal stands for, and else the text again. */
record Token(Kind kind, String text, Object value) {
    static final Token END = new Token(Kind.END, "", "");

    enum Kind {
        NAME,
        STRING,
        NUMBER,
        SIGN,
        END
    }

    boolean is(String wordOrSign) {
        return kind != Kind.STRING && text.equals(wordOrSign);
    }

    String described() {
        return kind == Kind.END ? "the end of the tag" : kind == Kind.STRING ? text : '"' + text + '"';
    }
}
