package dev.pressrun.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Cuts orders into batches. It looks ahead, so that the last ones can be shared evenly among the threads. */
final class Batches {
    private final Iterator<Order> orders;
    private final int threads;
    private final long maxWeight;
    private final Deque<Weighed> ahead = new ArrayDeque<>();
    private long aheadWeight;
    private int lastShare;

    private record Weighed(Order order, long weight) {}

    Batches(Iterator<Order> orders, int threads, long maxWeight) {
        this.orders = orders;
        this.threads = threads;
        this.maxWeight = maxWeight;
    }

    boolean hasNext() {
        return !ahead.isEmpty() || orders.hasNext();
    }

    List<Order> next(int size) {
        while (ahead.size() < (long) size * threads && aheadWeight < maxWeight * threads && orders.hasNext()) {
            Order order = orders.next();
            ahead.add(new Weighed(order, order.weight()));
            aheadWeight += ahead.getLast().weight();
        }
        if (lastShare == 0 && !orders.hasNext()) {
            lastShare = (ahead.size() + threads - 1) / threads;
        }
        int count = lastShare == 0 ? size : Math.min(size, lastShare);
        List<Order> batch = new ArrayList<>();
        long weight = 0;
        while (batch.size() < count && weight < maxWeight && !ahead.isEmpty()) {
            weight += ahead.getFirst().weight();
            batch.add(ahead.remove().order());
        }
        aheadWeight -= weight;
        return batch;
    }
}
