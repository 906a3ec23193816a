package dev.pressrun.worker;

import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.Lane;
import dev.pressrun.common.message.Wire;
import dev.pressrun.common.message.WorkerMessage;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the schedulers what this worker has in hand. From that they size their queues and notice a job that vanished. */
final class Heartbeats {
    private static final Logger LOG = LoggerFactory.getLogger(Heartbeats.class);

    private final Brokers brokers;
    private final WorkerSettings settings;
    private final List<Held> inHand = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "heartbeat"));
    private volatile boolean heard;

    private record Held(Lane lane, JobId id) {}

    Heartbeats(Brokers brokers, WorkerSettings settings) {
        this.brokers = brokers;
        this.settings = settings;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the timer is shut down.
    void start() {
        timer.scheduleWithFixedDelay(this::beat, 0, settings.heartbeat().toMillis(), TimeUnit.MILLISECONDS);
    }

    void stop() {
        timer.shutdownNow();
        if (heard) {
            send(new WorkerMessage.Heartbeat(settings.id(), 0, List.of(), List.of()));
        }
    }

    /** Reports the job as in hand while the work lasts. */
    void holding(Lane lane, JobId id, Runnable work) {
        Held held = new Held(lane, id);
        inHand.add(held);
        try {
            work.run();
        } finally {
            inHand.remove(held);
        }
    }

    private void beat() {
        List<Held> jobs = List.copyOf(inHand);
        List<Lane> idle = Stream.of(Lane.values())
                .filter(lane -> jobs.stream().filter(job -> job.lane() == lane).count() < settings.slots(lane))
                .toList();
        send(new WorkerMessage.Heartbeat(
                settings.id(),
                settings.jobs(),
                idle,
                jobs.stream().map(Held::id).toList()));
    }

    private void send(WorkerMessage heartbeat) {
        try {
            brokers.send(Topic.STATUS, settings.id(), Wire.write(heartbeat));
            heard = true;
        } catch (Outage | CancellationException | OutOfMemoryError e) {
            heard = false;
            LOG.debug("A heartbeat was not sent: {}", e.getMessage());
        }
    }
}
