package dev.pressrun.worker;

import dev.pressrun.engine.Outcome;
import java.util.function.Consumer;

/** A way to render a job's orders. */
@FunctionalInterface
interface Rendering {

    /** Hands over one outcome an order, in order, on the calling thread. */
    void into(Consumer<Outcome> outcomes);
}
