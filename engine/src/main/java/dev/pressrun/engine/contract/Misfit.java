package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Values;
import org.jspecify.annotations.Nullable;

/** A value is not what its question asks for. The message goes on from the field's path. */
final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Misfit(String demand, String found) {
        super("must " + demand + ", not " + found, null, false, false);
    }

    static Misfit of(String demand, @Nullable Object value) {
        return new Misfit(demand, Values.describe(value));
    }
}
