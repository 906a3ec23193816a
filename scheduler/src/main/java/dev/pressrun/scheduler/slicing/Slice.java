package dev.pressrun.scheduler.slicing;

import dev.pressrun.common.message.JobId;
import dev.pressrun.engine.Order;
import java.util.List;

/** The orders of one job. */
record Slice(JobId id, List<Order> orders) {

    int records() {
        return orders.stream().mapToInt(order -> order.records().size()).sum();
    }
}
