package dev.pressrun.cli.embedded;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.jspecify.annotations.Nullable;

/** One Kafka node in KRaft mode, broker and controller at once, in this process. */
final class KafkaBroker implements Server {
    private static final int NODE = 1;
    private static final String FOLDER = "kafka";
    private static final String CONTROLLER = "CONTROLLER";

    private final StateFolder folder;
    private final Identity identity;
    private @Nullable KafkaRaftServer server;

    KafkaBroker(StateFolder folder, Identity identity) {
        this.folder = folder;
        this.identity = identity;
    }

    @Override
    public String name() {
        return "Kafka";
    }

    @Override
    public void start() throws Exception {
        if (!Files.exists(folder.path(FOLDER))) {
            format();
        }
        server = new KafkaRaftServer(KafkaConfig.fromProps(settings(), false), Time.SYSTEM);
        server.startup();
    }

    /** Formats under another name, so that a crash leaves no half-made folder that looks whole. */
    private void format() throws Exception {
        Path draft = folder.emptyFolder(FOLDER + ".new");
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .setNodeId(NODE)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName(CONTROLLER)
                .addDirectory(draft.toString())
                .setMetadataLogDirectory(draft.toString())
                .run();
        Files.move(draft, folder.path(FOLDER));
    }

    private Properties settings() throws IOException {
        var settings = new Properties();
        try (InputStream in = KafkaBroker.class.getResourceAsStream("kafka.properties")) {
            settings.load(in);
        }
        String clients = "PLAINTEXT://" + identity.endpoints().kafkaBootstrap();
        String controller = Loopback.HOST + ":" + identity.controllerPort();
        settings.put("node.id", Integer.toString(NODE));
        settings.put("listeners", clients + "," + CONTROLLER + "://" + controller);
        settings.put("advertised.listeners", clients);
        settings.put("controller.listener.names", CONTROLLER);
        settings.put("controller.quorum.voters", NODE + "@" + controller);
        settings.put("log.dirs", folder.path(FOLDER).toString());
        return settings;
    }

    @Override
    public void stop() {
        KafkaRaftServer running = server;
        server = null;
        if (running != null) {
            running.shutdown();
            running.awaitShutdown();
        }
    }
}
