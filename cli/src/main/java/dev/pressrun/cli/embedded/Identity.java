package dev.pressrun.cli.embedded;

import dev.pressrun.cli.console.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;
import java.util.Set;

/**
 * The ports and secrets of one state folder. They are kept, so that workers which joined find the servers again after a
 * restart; a port is changed only when something else has taken it.
 */
record Identity(
        int kafkaPort, int controllerPort, int s3Port, int postgresPort, String s3Secret, String postgresPassword) {
    static final String USER = "pressrun";

    private static final String FILE = "servers.properties";
    private static final String VERSION = "1";
    private static final List<String> PORTS = List.of("kafka.port", "controller.port", "s3.port", "postgres.port");
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Makes what is absent, moves off ports that are taken, and stores the result. */
    static Identity settle(StateFolder folder) throws IOException {
        Properties stored = load(folder);
        Set<Integer> chosen = new HashSet<>();
        for (String key : PORTS) {
            int port = Integer.parseInt(stored.getProperty(key, "0"));
            if (port == 0 || chosen.contains(port) || !Loopback.isFree(port)) {
                port = Loopback.freePort(chosen);
            }
            chosen.add(port);
            stored.setProperty(key, Integer.toString(port));
        }
        stored.putIfAbsent("s3.secret", secret());
        stored.putIfAbsent("postgres.password", secret());
        stored.setProperty("version", VERSION);
        var bytes = new ByteArrayOutputStream();
        stored.store(bytes, "Ports and secrets of the embedded servers");
        folder.writeSecret(FILE, bytes.toByteArray());
        return stored(folder);
    }

    static Identity stored(StateFolder folder) throws IOException {
        Properties stored = load(folder);
        return new Identity(
                Integer.parseInt(stored.getProperty("kafka.port")),
                Integer.parseInt(stored.getProperty("controller.port")),
                Integer.parseInt(stored.getProperty("s3.port")),
                Integer.parseInt(stored.getProperty("postgres.port")),
                stored.getProperty("s3.secret"),
                stored.getProperty("postgres.password"));
    }

    private static Properties load(StateFolder folder) throws IOException {
        var stored = new Properties();
        Path file = folder.path(FILE);
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                stored.load(in);
            }
            if (!VERSION.equals(stored.getProperty("version"))) {
                throw new Refusal(file + " is damaged, or was written by a later version of Pressrun.");
            }
        }
        return stored;
    }

    private static String secret() {
        byte[] bytes = new byte[20];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    Endpoints endpoints() {
        return new Endpoints(
                Loopback.HOST + ":" + kafkaPort,
                "http://" + Loopback.HOST + ":" + s3Port,
                USER,
                s3Secret,
                "jdbc:postgresql://" + Loopback.HOST + ":" + postgresPort + "/postgres",
                USER,
                postgresPassword);
    }
}
