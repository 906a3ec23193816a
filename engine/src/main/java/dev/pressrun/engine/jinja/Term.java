package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** An expression as it was written, to be analysed, and compiled, to be run. */
record Term(Expr syntax, Evaluator code) {

    @Nullable
    Object evaluate(Frame frame) {
        return code.evaluate(frame);
    }
}
