package dev.pressrun.common.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/** A member of a share group: the broker locks single messages, so members are not capped by partitions. */
final class ShareInbox implements Inbox {
    private static final Duration BRIEFLY = Duration.ofMillis(20);
    private static final Duration ANSWER = Duration.ofSeconds(2);

    private final KafkaShareConsumer<byte[], byte[]> consumer;

    /** The message that the handler has. */
    private @Nullable ConsumerRecord<byte[], byte[]> held;

    /** The message that the consumer last gave and has had no answer for; it gives no other until then. */
    private @Nullable ConsumerRecord<byte[], byte[]> unanswered;

    /** The message that was finished while its renewal was still under way. */
    private @Nullable ConsumerRecord<byte[], byte[]> finished;

    ShareInbox(KafkaSettings settings, Topic topic) {
        Map<String, Object> properties = settings.client(Map.of());
        properties.put("group.id", settings.shareGroupOf(topic));
        properties.put("share.acknowledgement.mode", "explicit");
        properties.put("share.acquire.mode", "record_limit");
        properties.put("max.poll.records", 1);
        consumer = new KafkaShareConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer.subscribe(List.of(settings.name(topic)));
    }

    @Override
    public Optional<Delivery> take(Duration wait) {
        poll(wait);
        if (isSame(unanswered, finished)) {
            answer(AcknowledgeType.ACCEPT);
        }
        held = unanswered;
        return Optional.ofNullable(held).map(Delivery::new);
    }

    /** A renewed message comes back from {@code poll}. If another comes, the lock was lost, and that one is next. */
    @Override
    public void keep() {
        if (isSame(unanswered, held)) {
            answer(AcknowledgeType.RENEW);
        }
        poll(BRIEFLY);
    }

    @Override
    public void acknowledge() {
        if (isSame(unanswered, held)) {
            answer(AcknowledgeType.ACCEPT);
        } else {
            finished = held;
        }
        held = null;
    }

    @Override
    public void close() {
        consumer.close(ANSWER);
    }

    private void poll(Duration wait) {
        if (unanswered == null) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(wait)) {
                unanswered = record;
            }
        }
    }

    private void answer(AcknowledgeType type) {
        if (unanswered != null) {
            consumer.acknowledge(unanswered, type);
            unanswered = null;
            consumer.commitSync(ANSWER);
        }
    }

    private static boolean isSame(@Nullable ConsumerRecord<?, ?> one, @Nullable ConsumerRecord<?, ?> other) {
        return one != null && other != null && one.partition() == other.partition() && one.offset() == other.offset();
    }
}
