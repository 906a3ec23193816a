package dev.pressrun.scheduler.slicing;

import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Order;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;

/** A run's orders, open for reading: all those of its input, or for a retry those that failed. */
final class RunInput implements AutoCloseable {
    private final Iterator<Order> orders;
    private final Supplier<List<String>> detected;
    private final Runnable closer;
    private long read;

    private RunInput(Iterator<Order> all, LongPredicate wanted, Supplier<List<String>> detected, Runnable closer) {
        this.orders = StreamSupport.stream(Spliterators.spliteratorUnknownSize(all, Spliterator.ORDERED), false)
                .map(order -> narrowed(order, wanted))
                .filter(order -> !order.records().isEmpty())
                .iterator();
        this.detected = detected;
        this.closer = closer;
    }

    static RunInput of(Intake intake, LongPredicate wanted) {
        return new RunInput(intake, wanted, intake::detected, intake::close);
    }

    static RunInput of(Iterator<Order> orders, LongPredicate wanted) {
        return new RunInput(orders, wanted, List::of, () -> {});
    }

    Iterator<Order> orders() {
        return orders;
    }

    /** The records read so far, wanted or not. */
    long read() {
        return read;
    }

    List<String> detected() {
        return detected.get();
    }

    @Override
    public void close() {
        closer.run();
    }

    private Order narrowed(Order order, LongPredicate wanted) {
        read += order.records().size();
        return new Order(
                order.name(),
                order.source(),
                order.records().stream()
                        .filter(record -> wanted.test(record.number()))
                        .toList());
    }
}
