package dev.pressrun.scheduler.duty;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Delivery;
import dev.pressrun.common.kafka.Listener;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** Runs the duties and subscriptions for as long as the service does. */
@Component
final class Duties implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(Duties.class);
    private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(1);
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Pulse pulse;
    private final List<Thread> threads;
    private final List<Listener> listeners;
    private volatile boolean running;

    Duties(List<Duty> duties, List<Subscription> subscriptions, Brokers brokers, Pulse pulse) {
        this.pulse = pulse;
        this.threads = duties.stream()
                .map(duty -> new Thread(() -> repeat(duty), duty.name()))
                .toList();
        this.listeners = subscriptions.stream()
                .map(each -> new Listener(each.topic().id(), brokers, each.topic(), message -> handle(each, message)))
                .toList();
    }

    @Override
    public void start() {
        running = true;
        for (Thread thread : threads) {
            thread.setDaemon(true);
            thread.start();
        }
        listeners.forEach(Listener::start);
    }

    /** Whatever is cut short here is taken up again from the database. */
    @Override
    public void stop() {
        Listener.stop(listeners, GRACE);
        running = false;
        threads.forEach(Thread::interrupt);
        long deadline = System.nanoTime() + GRACE.toNanos();
        try {
            for (Thread thread : threads) {
                TimeUnit.NANOSECONDS.timedJoin(thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    private static void handle(Subscription subscription, Delivery message) {
        try {
            subscription.handler().accept(message);
        } catch (RuntimeException e) {
            throw Outages.behind(e).orElseThrow(() -> e);
        }
    }

    private void repeat(Duty duty) {
        try {
            while (running) {
                long seen = pulse.beats();
                if (!succeeds(duty)) {
                    Thread.sleep(AFTER_A_FAILURE.toMillis());
                } else if (duty.eager()) {
                    pulse.awaitAfter(seen, duty.interval());
                } else {
                    Thread.sleep(duty.interval().toMillis());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean succeeds(Duty duty) {
        try {
            duty.round().run();
            return true;
        } catch (RuntimeException | VirtualMachineError e) {
            if (running) {
                Outages.behind(e)
                        .ifPresentOrElse(
                                outage -> LOG.warn("Waiting: {}", outage.getMessage()),
                                () -> LOG.error("The duty {} failed", duty.name(), Faults.redacted(e)));
            }
            return false;
        }
    }
}
