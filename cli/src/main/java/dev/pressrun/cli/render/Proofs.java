package dev.pressrun.cli.render;

import dev.pressrun.engine.Order;
import dev.pressrun.engine.Outcome;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Passes orders on, and keeps those worth a look: the first document, the smallest and the largest. */
final class Proofs implements Iterator<Order> {
    private final Iterator<Order> orders;
    private final Queue<Order> underWay = new ConcurrentLinkedQueue<>();
    private @Nullable Order first;
    private @Nullable Order smallest;
    private @Nullable Order largest;
    private long least = Long.MAX_VALUE;
    private long most;

    Proofs(Iterator<Order> orders) {
        this.orders = orders;
    }

    @Override
    public boolean hasNext() {
        return orders.hasNext();
    }

    @Override
    public Order next() {
        Order order = orders.next();
        underWay.add(order);
        return order;
    }

    /** Outcomes come in the order of their orders. */
    void consider(Outcome outcome) {
        Order order = underWay.remove();
        long size = outcome.documents().stream()
                .mapToLong(document -> document.content().length)
                .sum();
        if (size == 0) {
            return;
        }
        first = first == null ? order : first;
        if (size < least) {
            least = size;
            smallest = order;
        }
        if (size > most) {
            most = size;
            largest = order;
        }
    }

    List<Order> chosen() {
        return Stream.of(first, smallest, largest)
                .filter(Objects::nonNull)
                .distinct()
                .sorted(Comparator.comparingLong(Order::number))
                .toList();
    }
}
