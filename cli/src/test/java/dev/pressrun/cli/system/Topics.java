package dev.pressrun.cli.system;

import dev.pressrun.cli.embedded.Endpoints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Reads topics from outside any group. */
public final class Topics {

    private Topics() {}

    /** All messages so far, oldest first. */
    public static List<ConsumerRecord<byte[], byte[]>> read(Endpoints servers, String topic) {
        Map<String, Object> client = Map.of("bootstrap.servers", servers.kafkaBootstrap(), "fetch.max.wait.ms", 20);
        try (var consumer = new KafkaConsumer<>(client, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<byte[], byte[]>> all = new ArrayList<>();
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(all::add);
            }
            all.sort(Comparator.comparingLong(ConsumerRecord::timestamp));
            return all;
        }
    }
}
