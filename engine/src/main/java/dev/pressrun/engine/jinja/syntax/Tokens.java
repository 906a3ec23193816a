package dev.pressrun.engine.jinja.syntax;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.List;

/** A cursor over the tokens of one tag. */
public final class Tokens {
    private final List<Token> tokens;
    private int at;

    public Tokens(String source) {
        tokens = Lexer.tokens(source);
    }

    public static ProblemException error(String message) {
        return new ProblemException(Code.TEMPLATE_SYNTAX, message);
    }

    /** Includes the no-break and zero-width characters that word processors put in. */
    public static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.isIdentifierIgnorable(c);
    }

    Token peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead) : Token.END;
    }

    Token take() {
        Token token = peek(0);
        at++;
        return token;
    }

    public boolean at(String wordOrSign) {
        return peek(0).is(wordOrSign);
    }

    public boolean atEnd() {
        return at >= tokens.size();
    }

    /** Steps over the word or sign if it comes next. */
    public boolean skip(String wordOrSign) {
        boolean found = at(wordOrSign);
        if (found) {
            at++;
        }
        return found;
    }

    public void expect(String wordOrSign) {
        if (!skip(wordOrSign)) {
            throw expected('"' + wordOrSign + '"');
        }
    }

    public void expectEnd() {
        if (!atEnd()) {
            boolean spacedName = at > 0 && peek(0).kind() == Token.Kind.NAME && peek(-1).kind() == Token.Kind.NAME;
            throw error("expected the end of the tag, but found " + peek(0).described()
                    + (spacedName ? "; a name cannot hold a space" : ""));
        }
    }

    public String name() {
        if (peek(0).kind() != Token.Kind.NAME) {
            throw expected("a name");
        }
        return take().text();
    }

    public String string() {
        if (peek(0).kind() != Token.Kind.STRING) {
            throw expected("text in quotes");
        }
        return (String) take().value();
    }

    ProblemException expected(String what) {
        return error("expected " + what + ", but found " + peek(0).described());
    }
}
