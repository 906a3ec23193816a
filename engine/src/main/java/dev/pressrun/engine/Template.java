package dev.pressrun.engine;

import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.records.RecordSource;
import java.time.ZonedDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** A template compiled for one run's options. Immutable, and safe for use by many threads. */
public interface Template {

    /**
     * Starts reading records.
     *
     * @throws dev.pressrun.engine.problem.ProblemException if the source as a whole cannot be read, or lacks a column
     *     that this template needs
     */
    Intake intake(RecordSource source);

    /**
     * Renders on all cores in bounded memory, and hands over one outcome an order, in order, on the calling thread. A bad
     * record is told in its outcome. An exception is a fault of the system or of the consumer, and ends the call.
     */
    void render(Iterator<Order> orders, Consumer<Outcome> consumer);

    /** The same template with another clock. It shares all that was compiled, so this costs next to nothing. */
    Template at(ZonedDateTime now);

    /** What concerns the whole run without stopping it, such as a font that is not installed. */
    List<Problem> warnings();

    /** Roughly the bytes that this template holds, for bounding caches. */
    long weight();
}
