package dev.pressrun.cli.services;

import dev.pressrun.common.kafka.KafkaSettings;
import dev.pressrun.common.kafka.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a topic from its start as any client would, and holds each message to its schema. */
final class Tap {
    private final Topic topic;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<JsonNode> seen = new ArrayList<>();

    Tap(KafkaSettings settings, Topic topic) {
        this.topic = topic;
        this.consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", settings.bootstrapServers(), "auto.offset.reset", "earliest"),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        consumer.assign(List.of(new TopicPartition(settings.name(topic), 0)));
    }

    /** Waits for a message with this text at a JSON pointer, and gives all such that have come. */
    List<JsonNode> await(String pointer, String value) {
        return Cluster.soon().pollInSameThread().until(() -> having(pointer, value), found -> !found.isEmpty());
    }

    private List<JsonNode> having(String pointer, String value) {
        for (var record : consumer.poll(Duration.ofMillis(50))) {
            seen.add(JsonMapper.shared().readTree(record.value()));
        }
        return seen.stream()
                .filter(message -> message.at(pointer).asString("").equals(value))
                .map(message -> Schemas.checked(Schemas.of(topic), message))
                .toList();
    }
}
