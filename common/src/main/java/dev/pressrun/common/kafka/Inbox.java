package dev.pressrun.common.kafka;

import java.time.Duration;
import java.util.Optional;

/**
 * One member's end of a queue, for one thread. It holds at most one message, which no other member gets while it is
 * kept. A message that is not acknowledged is delivered again.
 */
public interface Inbox extends AutoCloseable {

    /** Waits for the next message. Any earlier one must have been acknowledged. */
    Optional<Delivery> take(Duration wait);

    /** Tells the broker that the message in hand is still being worked on. Call it several times within the lock. */
    void keep();

    /** Ends the message in hand. If the lock was lost meanwhile, another member may get it all the same. */
    void acknowledge();

    /** Leaves the group, and gives back a message in hand. */
    @Override
    void close();
}
