package dev.pressrun.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;

/** Spreads orders over the render threads in batches, and hands their outcomes back in order, in bounded memory. */
final class Pipeline implements AutoCloseable {
    /** The most that one batch should hold, as data or as documents. */
    private static final long BATCH_BYTES = 8 << 20;

    private final int threads;
    private final ExecutorService executor;

    Pipeline(int threads) {
        this.threads = threads;
        AtomicInteger made = new AtomicInteger();
        executor = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "pressrun-render-" + made.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        });
    }

    void run(
            Iterator<Order> orders,
            IntSupplier batchSize,
            Function<List<Order>, List<Outcome>> work,
            Consumer<Outcome> consumer) {
        Batches batches = new Batches(orders, threads, BATCH_BYTES);
        Deque<Future<List<Outcome>>> running = new ArrayDeque<>();
        try {
            while (batches.hasNext() || !running.isEmpty()) {
                // A second batch for each thread keeps it busy while an earlier, slower one is awaited.
                while (running.size() < 2 * threads && batches.hasNext()) {
                    List<Order> batch = batches.next(batchSize.getAsInt());
                    running.add(executor.submit(() -> work.apply(batch)));
                }
                await(running.remove()).forEach(consumer);
            }
        } finally {
            running.forEach(batch -> batch.cancel(false));
        }
    }

    /** How many documents of that size one batch may hold. */
    static int fitting(long documentBytes) {
        return (int) Math.max(1, BATCH_BYTES / Math.max(1, documentBytes));
    }

    private static List<Outcome> await(Future<List<Outcome>> batch) {
        try {
            return batch.get();
        } catch (InterruptedException e) {
            batch.cancel(false);
            Thread.currentThread().interrupt();
            throw new CancellationException("rendering was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        // Whoever awaits a batch that never started must not wait for ever.
        executor.shutdownNow().forEach(waiting -> ((Future<?>) waiting).cancel(false));
    }
}
