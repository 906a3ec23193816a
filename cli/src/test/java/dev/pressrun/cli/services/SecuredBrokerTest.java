package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Delivery;
import dev.pressrun.common.kafka.Inbox;
import dev.pressrun.common.kafka.KafkaSettings;
import dev.pressrun.common.kafka.Topic;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** A broker as a company has it: behind SASL and TLS, and at the feature level of Kafka 3.9, without share groups. */
class SecuredBrokerTest {
    private static final String PASSWORD = "for this test";
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    @TempDir
    static Path folder;

    private static KafkaRaftServer broker;
    private static String address;

    @BeforeAll
    static void start() throws Exception {
        address = freeAddress();
        String controller = freeAddress();
        String logs = folder.resolve("logs").toString();
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=broker",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keyStore(),
                        "-storepass",
                        PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .setReleaseVersion(MetadataVersion.IBP_3_9_IV0)
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName("CONTROLLER")
                .addDirectory(logs)
                .setMetadataLogDirectory(logs)
                .run();
        Properties settings = new Properties();
        try (InputStream embedded = Cluster.class.getResourceAsStream("/dev/pressrun/cli/embedded/kafka.properties")) {
            settings.load(embedded);
        }
        settings.putAll(Map.of(
                "node.id", "1",
                "log.dirs", logs,
                "listeners", "SASL_SSL://" + address + ",CONTROLLER://" + controller,
                "listener.security.protocol.map", "SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
                "inter.broker.listener.name", "SASL_SSL",
                "controller.listener.names", "CONTROLLER",
                "controller.quorum.voters", "1@" + controller));
        settings.putAll(Map.of(
                "ssl.keystore.location",
                keyStore(),
                "ssl.keystore.password",
                PASSWORD,
                "ssl.truststore.location",
                keyStore(),
                "ssl.truststore.password",
                PASSWORD,
                "sasl.enabled.mechanisms",
                "PLAIN",
                "sasl.mechanism.inter.broker.protocol",
                "PLAIN",
                "listener.name.sasl_ssl.plain.sasl.jaas.config",
                LOGIN + "username=\"us\" password=\"right\" user_us=\"right\";"));
        broker = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        broker.startup();
    }

    @AfterAll
    static void stop() {
        broker.shutdown();
        broker.awaitShutdown();
    }

    @Test
    void jobsGoThroughAClassicGroupWithoutBeingToldSo() {
        try (Brokers brokers = connect("right");
                Inbox inbox = brokers.join(Topic.JOBS)) {
            brokers.send(Topic.JOBS, "key", Samples.utf8("job"));

            Optional<Delivery> job = Cluster.soon()
                    .pollInSameThread()
                    .until(() -> inbox.take(Duration.ofMillis(200)), Optional::isPresent);

            assertThat(job.orElseThrow().body()).isEqualTo(Samples.utf8("job"));
            assertThat(brokers.sharesJobs()).isFalse();
        }
    }

    @Test
    void aWrongPasswordIsAnOutageThatSaysSo() {
        try (Brokers brokers = connect("wrong")) {
            assertThatThrownBy(brokers::check).isInstanceOf(Outage.class).hasMessageContaining("Authentication failed");
        }
    }

    /** Through Spring's binder, as the settings of a service come. */
    private static Brokers connect(String password) {
        Map<String, String> settings = Map.of(
                "bootstrap-servers",
                address,
                "properties.security.protocol",
                "SASL_SSL",
                "properties.sasl.mechanism",
                "PLAIN",
                "properties.sasl.jaas.config",
                LOGIN + "username=\"us\" password=\"" + password + "\";",
                "properties.ssl.truststore.location",
                keyStore(),
                "properties.ssl.truststore.password",
                PASSWORD);
        return new Brokers(
                new Binder(new MapConfigurationPropertySource(settings)).bindOrCreate("", KafkaSettings.class));
    }

    private static String keyStore() {
        return folder.resolve("broker.p12").toString();
    }

    private static String freeAddress() throws IOException {
        try (var socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            return "127.0.0.1:" + socket.getLocalPort();
        }
    }
}
