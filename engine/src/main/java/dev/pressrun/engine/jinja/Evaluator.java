package dev.pressrun.engine.jinja;

import org.jspecify.annotations.Nullable;

/** A compiled expression. */
@FunctionalInterface
interface Evaluator {
    @Nullable
    Object evaluate(Frame frame);
}
