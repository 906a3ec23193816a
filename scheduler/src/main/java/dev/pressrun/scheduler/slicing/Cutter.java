package dev.pressrun.scheduler.slicing;

import dev.pressrun.engine.Order;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Cuts a stream of orders into jobs' worth. It reads a bounded way ahead, to learn whether the run is a small one. */
final class Cutter {
    private final Iterator<Order> orders;
    private final Deque<Order> ahead = new ArrayDeque<>();
    private final JobSize size;

    Cutter(Iterator<Order> orders, JobSize largest) {
        this.orders = orders;
        long weight = 0;
        while (orders.hasNext()
                && ahead.size() < (long) JobSize.SPREAD * largest.orders()
                && weight < JobSize.SPREAD * largest.weight()) {
            ahead.add(orders.next());
            weight += ahead.getLast().weight();
        }
        this.size = orders.hasNext() ? largest : largest.spreading(ahead.size());
    }

    /** The next job's orders; none at the end. */
    List<Order> next() {
        List<Order> cut = new ArrayList<>();
        long weight = 0;
        while (cut.size() < size.orders() && weight < size.weight() && (!ahead.isEmpty() || orders.hasNext())) {
            Order order = ahead.isEmpty() ? orders.next() : ahead.remove();
            cut.add(order);
            weight += order.weight();
        }
        return cut;
    }
}
