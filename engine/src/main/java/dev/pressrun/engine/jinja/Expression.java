package dev.pressrun.engine.jinja;

import org.jspecify.annotations.Nullable;

/** Something that has a value. Immutable, and shared by all threads. */
public interface Expression {

    @Nullable
    Object evaluate(Scope scope);
}
