package dev.pressrun.scheduler.duty;

import dev.pressrun.common.kafka.Delivery;
import dev.pressrun.common.kafka.Topic;
import java.util.function.Consumer;

/** A topic that the schedulers read as a group. Declare one as a bean. */
public record Subscription(Topic topic, Consumer<Delivery> handler) {}
