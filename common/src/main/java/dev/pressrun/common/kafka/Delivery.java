package dev.pressrun.common.kafka;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** A message taken from a topic. */
public final class Delivery {
    private final ConsumerRecord<byte[], byte[]> record;

    Delivery(ConsumerRecord<byte[], byte[]> record) {
        this.record = record;
    }

    public byte[] body() {
        return record.value() == null ? new byte[0] : record.value();
    }

    public @Nullable String header(String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
    }

    /** The time since it was sent, as far as the two machines' clocks agree. */
    public Duration age() {
        return Duration.ofMillis(Math.max(0, System.currentTimeMillis() - record.timestamp()));
    }

    /** Topic, partition, offset and time: the same for each delivery of one message. */
    public String position() {
        return record.topic() + "-" + record.partition() + "@" + record.offset() + "/" + record.timestamp();
    }
}
