package dev.pressrun.common.fault;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A server or the local disk is away. The work is not at fault, so it waits and uses up no attempt. */
public final class Outage extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(Outage.class);
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 3_000;

    /** The message is logged, so it holds nothing of a record. */
    public Outage(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Repeats a step until it meets no outage. Only an interrupt ends the wait. */
    public static <T> T outwait(Supplier<T> step) {
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            try {
                return step.get();
            } catch (RuntimeException e) {
                Outage outage = Faults.find(e, Outage.class).orElseThrow(() -> e);
                LOG.warn("Waiting: {}", outage.getMessage());
                sleep(pause);
            }
        }
    }

    /** As {@link #outwait(Supplier)}, for a step without a result. */
    public static void outwait(Runnable step) {
        outwait(() -> {
            step.run();
            return true;
        });
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw Faults.interrupted();
        }
    }
}
