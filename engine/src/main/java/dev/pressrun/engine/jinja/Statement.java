package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.ExprParser;
import dev.pressrun.engine.jinja.syntax.Tokens;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.ProblemException;

/** A block tag whose first word has been read; the tokens stand after it. */
record Statement(String keyword, Tokens tokens, String source, Slot slot, Place place) {

    static Statement of(Piece.Statement piece) {
        Tokens tokens = new Tokens(piece.source());
        if (tokens.atEnd()) {
            throw Tokens.error("a block tag is empty");
        }
        return new Statement(tokens.name(), tokens, piece.source().strip(), piece.slot(), piece.place());
    }

    ExprParser parser() {
        return new ExprParser(tokens, false);
    }

    /** Checks that nothing is left but the colon that Python's habit may have put there. */
    void finish() {
        tokens.skip(":");
        tokens.expectEnd();
    }

    String quoted() {
        return "{% " + source + " %}";
    }

    ProblemException error(String complaint) {
        return new ProblemException(Code.TEMPLATE_SYNTAX, quoted() + " " + complaint, place);
    }
}
