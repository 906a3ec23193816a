package dev.pressrun.cli.services;

import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.KafkaSettings;
import dev.pressrun.common.kafka.KafkaSettings.Group;
import dev.pressrun.common.kafka.Listener;
import dev.pressrun.common.kafka.Topic;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** With {@code auto}, an upgrade of the brokers changes the kind of group under a running installation. */
class GroupChangeTest {
    private final String prefix = "g" + UUID.randomUUID();

    @Test
    void jobsStillArriveAfterTheKindOfGroupHasChanged() {
        passAJob(Group.CLASSIC, "before");
        passAJob(Group.SHARE, "after");
        passAJob(Group.CLASSIC, "back again");
    }

    private void passAJob(Group group, String job) {
        var settings = new KafkaSettings(
                TestServers.shared().kafkaBootstrap(), prefix, group, 2, Duration.ofSeconds(2), Map.of());
        List<String> handled = new CopyOnWriteArrayList<>();
        try (var brokers = new Brokers(settings)) {
            var listener = new Listener(
                    "member",
                    brokers,
                    Topic.JOBS,
                    delivery -> handled.add(new String(delivery.body(), StandardCharsets.UTF_8)));
            brokers.send(Topic.JOBS, job, Samples.utf8(job));
            listener.start();
            try {
                Cluster.soon().alias(job).until(() -> handled.contains(job));
            } finally {
                Listener.stop(List.of(listener), Duration.ofSeconds(10));
            }
        }
    }
}
