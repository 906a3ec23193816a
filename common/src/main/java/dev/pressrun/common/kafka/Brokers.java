package dev.pressrun.common.kafka;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.telemetry.TraceParent;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/** A service's link to Kafka. It sets the topics up on first use; methods throw an {@link Outage} while Kafka is away. */
public final class Brokers implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 5_000;

    /** The shortest that brokers allow by default. A scheduler that takes over from a dead one waits this long. */
    private static final Duration SCHEDULER_SESSION = Duration.ofSeconds(6);

    private final KafkaSettings settings;
    private final Admin admin;
    private final KafkaProducer<byte[], byte[]> producer;
    private final AtomicInteger turn = new AtomicInteger();
    private @Nullable Layout layout;

    public Brokers(KafkaSettings settings) {
        this.settings = settings;
        this.admin = Admin.create(settings.client(
                Map.of("request.timeout.ms", PATIENCE_MILLIS, "default.api.timeout.ms", PATIENCE_MILLIS)));
        this.producer = new KafkaProducer<>(
                settings.client(Map.of(
                        "linger.ms",
                        0,
                        "max.block.ms",
                        PATIENCE_MILLIS,
                        "request.timeout.ms",
                        PATIENCE_MILLIS,
                        "delivery.timeout.ms",
                        2 * PATIENCE_MILLIS)),
                new ByteArraySerializer(),
                new ByteArraySerializer());
    }

    /** Returns once the brokers have the message. */
    public void send(Topic topic, String key, byte[] body) {
        // Jobs are dealt out in turn: by their keys, a few could all fall to one member of a classic group.
        Integer count = layout().partitions().get(topic);
        Integer partition = count == null ? null : Math.floorMod(turn.getAndIncrement(), count);
        ProducerRecord<byte[], byte[]> record =
                new ProducerRecord<>(settings.name(topic), partition, key.getBytes(StandardCharsets.UTF_8), body);
        String trace = TraceParent.current();
        if (trace != null) {
            record.headers().add(TraceParent.HEADER, trace.getBytes(StandardCharsets.UTF_8));
        }
        ask(() -> producer.send(record).get());
    }

    /** Joins the group that reads a topic. */
    public Inbox join(Topic topic) {
        boolean shared = layout().shared();
        if (!topic.holdsJobs()) {
            return new ClassicInbox(settings, topic, SCHEDULER_SESSION);
        }
        return shared
                ? new ShareInbox(settings, topic)
                : new ClassicInbox(settings, topic, Collections.max(List.of(settings.lock(), SCHEDULER_SESSION)));
    }

    /** Whether jobs go through share groups. */
    public boolean sharesJobs() {
        return layout().shared();
    }

    /** Returns if a broker answers. */
    public void check() {
        ask(() -> admin.describeCluster().clusterId().get());
    }

    /** How often a message in hand must be kept. Brokers bound the lock, so this stays under their default minimum. */
    Duration keepInterval() {
        return Collections.min(List.of(settings.lock().dividedBy(4), Duration.ofSeconds(2)));
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(1));
        admin.close(Duration.ZERO);
    }

    private synchronized Layout layout() {
        if (layout == null) {
            layout = ask(() -> Layout.establish(admin, settings));
        }
        return layout;
    }

    private <T> T ask(Request<T> request) {
        try {
            return request.answer();
        } catch (InterruptedException e) {
            throw Faults.interrupted();
        } catch (ExecutionException | KafkaException e) {
            if (Faults.find(e, RecordTooLargeException.class).isPresent()) {
                throw new IllegalArgumentException("the message is larger than the brokers take", e);
            }
            throw new Outage("Kafka at " + settings + " (pressrun.kafka) is not usable: " + e.getMessage(), e);
        }
    }

    @FunctionalInterface
    private interface Request<T> {
        T answer() throws ExecutionException, InterruptedException;
    }
}
