package dev.pressrun.common.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A member of a classic consumer group, which every broker has. It polls with its partitions paused while it works. */
final class ClassicInbox implements Inbox {
    private static final Logger LOG = LoggerFactory.getLogger(ClassicInbox.class);
    private static final Duration ANSWER = Duration.ofSeconds(2);

    private final KafkaConsumer<byte[], byte[]> consumer;
    private @Nullable ConsumerRecord<byte[], byte[]> held;

    ClassicInbox(KafkaSettings settings, Topic topic, Duration session) {
        Map<String, Object> properties = settings.client(Map.of(
                "session.timeout.ms",
                (int) session.toMillis(),
                "heartbeat.interval.ms",
                1_000,
                "partition.assignment.strategy",
                CooperativeStickyAssignor.class.getName(),
                "isolation.level",
                "read_committed"));
        properties.put("group.id", settings.groupOf(topic));
        properties.put("enable.auto.commit", false);
        properties.put("auto.offset.reset", "earliest");
        properties.put("max.poll.records", 1);
        consumer = new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer.subscribe(List.of(settings.name(topic)));
    }

    @Override
    public Optional<Delivery> take(Duration wait) {
        consumer.resume(consumer.paused());
        held = null;
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(wait)) {
            held = record;
        }
        return Optional.ofNullable(held).map(Delivery::new);
    }

    @Override
    public void keep() {
        consumer.pause(consumer.assignment());
        // A partition that is assigned during this very poll is not yet paused.
        for (ConsumerRecord<byte[], byte[]> early : consumer.poll(Duration.ZERO)) {
            consumer.seek(partitionOf(early), early.offset());
        }
    }

    @Override
    public void acknowledge() {
        if (held == null || !consumer.assignment().contains(partitionOf(held))) {
            return;
        }
        try {
            consumer.commitSync(Map.of(partitionOf(held), new OffsetAndMetadata(held.offset() + 1)), ANSWER);
        } catch (CommitFailedException | RebalanceInProgressException | RetriableException e) {
            LOG.info("A message may be delivered again: {}", e.getMessage());
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(ANSWER));
    }

    private static TopicPartition partitionOf(ConsumerRecord<?, ?> record) {
        return new TopicPartition(record.topic(), record.partition());
    }
}
