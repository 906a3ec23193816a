package dev.pressrun.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.embedded.Endpoints;
import dev.pressrun.cli.system.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Sends old job and status messages again. */
final class Replay {
    private static final int NEWEST = 40;
    private static final int OLDER = 60;

    private Replay() {}

    /** Repeats the newest messages of each topic and some older ones, all in a random order; gives how many. */
    static int shuffled(Endpoints servers, Random random) {
        Map<String, Object> client = Map.of("bootstrap.servers", servers.kafkaBootstrap());
        List<ConsumerRecord<byte[], byte[]>> chosen = new ArrayList<>();
        for (String topic : List.of("pressrun.jobs", "pressrun.status")) {
            List<ConsumerRecord<byte[], byte[]>> all = Topics.read(servers, topic);
            int older = Math.max(0, all.size() - NEWEST);
            Collections.shuffle(all.subList(0, older), random);
            chosen.addAll(all.subList(Math.max(0, older - OLDER), all.size()));
        }
        Collections.shuffle(chosen, random);
        try (var producer = new KafkaProducer<>(client, new ByteArraySerializer(), new ByteArraySerializer())) {
            var sent = chosen.stream()
                    .map(old -> producer.send(new ProducerRecord<>(old.topic(), old.key(), old.value())))
                    .toList();
            assertThat(sent).allSatisfy(each -> assertThat(each).succeedsWithin(Duration.ofMinutes(1)));
        }
        return chosen.size();
    }
}
