package dev.pressrun.common.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where the brokers are.
 *
 * @param prefix starts the name of every topic and group
 * @param group how workers share the jobs
 * @param partitions of a job topic under a classic group, which caps the jobs in hand at once
 * @param lock how long a job stays with a worker that has gone silent
 * @param properties Kafka's own client properties, such as those for SASL and TLS
 */
@ConfigurationProperties("pressrun.kafka")
public record KafkaSettings(
        @DefaultValue("") String bootstrapServers,
        @DefaultValue("pressrun") String prefix,
        @DefaultValue("auto") Group group,
        @DefaultValue("16") int partitions,
        @DefaultValue("30s") Duration lock,
        @DefaultValue Map<String, String> properties) {

    /** The kinds of group. */
    public enum Group {
        AUTO,
        SHARE,
        CLASSIC
    }

    public KafkaSettings {
        if (bootstrapServers.isBlank()) {
            throw new IllegalArgumentException("set pressrun.kafka.bootstrap-servers to a broker's host and port");
        }
    }

    /** The topic's name on the brokers. */
    public String name(Topic topic) {
        return prefix + "." + topic.id();
    }

    /** The classic group of ours that reads a topic. */
    public String groupOf(Topic topic) {
        return name(topic) + ".readers";
    }

    /** Brokers bind a name to one kind of group, and the kind may change when they are upgraded. */
    String shareGroupOf(Topic topic) {
        return name(topic) + ".sharers";
    }

    /** Our defaults for a client, under the operator's properties. */
    Map<String, Object> client(Map<String, Object> defaults) {
        Map<String, Object> client = new HashMap<>(defaults);
        client.put("bootstrap.servers", bootstrapServers);
        client.put("enable.metrics.push", false);
        client.putAll(properties);
        return client;
    }

    @Override
    public String toString() {
        return bootstrapServers;
    }
}
