package dev.pressrun.cli.embedded;

import java.util.LinkedHashMap;
import java.util.Map;

/** Where Kafka, the S3 server and the database are, and what lets a client in. */
public record Endpoints(
        String kafkaBootstrap,
        String s3Endpoint,
        String s3AccessKey,
        String s3SecretKey,
        String jdbcUrl,
        String databaseUser,
        String databasePassword) {

    public Map<String, Object> schedulerSettings() {
        var settings = new LinkedHashMap<String, Object>();
        settings.put("pressrun.kafka.bootstrap-servers", kafkaBootstrap);
        settings.put("pressrun.storage.endpoint", s3Endpoint);
        settings.put("pressrun.storage.access-key", s3AccessKey);
        settings.put("pressrun.storage.secret-key", s3SecretKey);

        settings.put("pressrun.database.url", jdbcUrl);
        settings.put("pressrun.database.username", databaseUser);
        settings.put("pressrun.database.password", databasePassword);
        return settings;
    }

    /** Leaves out the secrets. */
    @Override
    public String toString() {
        return String.join(", ", kafkaBootstrap, s3Endpoint, jdbcUrl);
    }
}
