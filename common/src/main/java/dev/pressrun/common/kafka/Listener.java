package dev.pressrun.common.kafka;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.telemetry.TraceParent;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Hands a topic's messages to a handler, one at a time, and acknowledges each after the handler has returned. The
 * handler runs on a second thread, so that the first can keep the message locked for as long as it takes. A handler
 * that meets an {@link Outage} is called again with the same message.
 */
public final class Listener {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
    private static final Duration WAIT = Duration.ofMillis(500);

    private final Brokers brokers;
    private final Topic topic;
    private final Consumer<Delivery> handler;
    private final Thread poller;
    private final ExecutorService handling;
    private volatile boolean stopping;

    public Listener(String name, Brokers brokers, Topic topic, Consumer<Delivery> handler) {
        this.brokers = brokers;
        this.topic = topic;
        this.handler = handler;
        this.poller = new Thread(this::listen, name + "-poll");
        this.handling = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public void start() {
        poller.start();
    }

    /** Lets the listeners finish the messages in hand. What is unfinished after the grace goes back to its queue. */
    public static void stop(List<Listener> listeners, Duration grace) {
        listeners.forEach(listener -> listener.stopping = true);
        long deadline = System.nanoTime() + grace.toNanos();
        try {
            for (Listener listener : listeners) {
                TimeUnit.NANOSECONDS.timedJoin(listener.poller, deadline - System.nanoTime());
            }
            listeners.forEach(listener -> listener.poller.interrupt());
            for (Listener listener : listeners) {
                listener.poller.join(10_000);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            listeners.forEach(listener -> listener.handling.shutdownNow());
        }
    }

    private void listen() {
        try {
            while (!stopping) {
                try (Inbox inbox = brokers.join(topic)) {
                    serve(inbox);
                } catch (RuntimeException | OutOfMemoryError e) {
                    // Another thread's job may have used up the heap, and this one must not end silently for that.
                    LOG.warn("Waiting to read {}: {}", topic.id(), e.getMessage());
                    Thread.sleep(WAIT.toMillis());
                }
            }
        } catch (InterruptedException e) {
            LOG.info("Stopped reading {} before the work in hand was done", topic.id());
        }
    }

    private void serve(Inbox inbox) throws InterruptedException {
        while (!stopping) {
            Optional<Delivery> delivery = inbox.take(WAIT);
            if (delivery.isPresent()) {
                Future<?> work = handling.submit(() -> handle(delivery.get()));
                while (!isDone(work)) {
                    inbox.keep();
                }
                inbox.acknowledge();
            }
        }
    }

    private void handle(Delivery delivery) {
        try (var ignored = TraceParent.enter(delivery.header(TraceParent.HEADER))) {
            Outage.outwait(() -> handler.accept(delivery));
        }
    }

    private boolean isDone(Future<?> work) throws InterruptedException {
        try {
            work.get(brokers.keepInterval().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            // Delivering it again would block the queue for ever. The sweeper brings back a job that is lost so.
            LOG.error("Dropped a message on {} that could not be handled", topic.id(), Faults.redacted(e));
        }
        return true;
    }
}
