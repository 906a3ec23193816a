package dev.pressrun.cli.embedded;

import dev.pressrun.cli.deploy.Compose;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.lifecycle.Startables;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** The images of the Compose file, started by Testcontainers, which also removes them when this process ends. */
final class ContainerServers {

    private ContainerServers() {}

    static Endpoints start() throws IOException {
        var kafka = new KafkaContainer(Compose.image("kafka")).withEnv(brokerSettings());
        var postgres = new PostgreSQLContainer(Compose.image("postgres")).withCommand("-c", "max_connections=200");
        Map<String, String> store = Compose.environment("s3");
        GenericContainer<?> s3 = new GenericContainer<>(Compose.image("s3"));
        s3.withEnv(store).withExposedPorts(9000).waitingFor(Wait.forHttp("/").forStatusCode(403));
        Startables.deepStart(kafka, s3, postgres).join();
        return new Endpoints(
                kafka.getBootstrapServers(),
                "http://" + s3.getHost() + ":" + s3.getFirstMappedPort(),
                store.get("S3PROXY_IDENTITY"),
                store.get("S3PROXY_CREDENTIAL"),
                postgres.getJdbcUrl(),
                postgres.getUsername(),
                postgres.getPassword());
    }

    /** The embedded broker's, whose short locks the tests count on. Testcontainers sets up the listeners itself. */
    private static Map<String, String> brokerSettings() throws IOException {
        var settings = new Properties();
        try (InputStream in = KafkaBroker.class.getResourceAsStream("kafka.properties")) {
            settings.load(in);
        }
        return settings.stringPropertyNames().stream()
                .filter(name -> !name.startsWith("listener."))
                .collect(Collectors.toMap(
                        name -> "KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'), settings::getProperty));
    }
}
