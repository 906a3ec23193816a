package dev.pressrun.cli.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;

/**
 * The one place where tests get Kafka, S3 and PostgreSQL. A set is started on first use and serves every test class;
 * tests know it only by its {@link Endpoints}. It is the embedded one, or under {@code -Pcontainers} three containers.
 */
public final class TestServers {
    private static Endpoints shared;

    private TestServers() {}

    public static synchronized Endpoints shared() {
        if (shared == null) {
            try {
                shared = Boolean.getBoolean("test.containers") ? ContainerServers.start() : startEmbedded();
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
        return shared;
    }

    /** Settings, good for a scheduler and its workers, with a database, a bucket and topics that nobody else uses. */
    public static Map<String, Object> isolatedSettings() {
        String name = uniqueName();
        Map<String, Object> settings = shared().schedulerSettings();
        settings.put("pressrun.database.url", newDatabase());
        settings.put("pressrun.kafka.prefix", name);
        settings.put("pressrun.storage.bucket", name);
        return settings;
    }

    /** The JDBC URL of a new, empty database. */
    public static String newDatabase() {
        Endpoints servers = shared();
        String name = uniqueName();
        try (Connection connection = DriverManager.getConnection(
                        servers.jdbcUrl(), servers.databaseUser(), servers.databasePassword());
                Statement statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return servers.jdbcUrl().replaceFirst("/[^/]*$", "/" + name);
    }

    private static String uniqueName() {
        return "t" + UUID.randomUUID().toString().substring(0, 8);
    }

    private static Endpoints startEmbedded() throws IOException, InterruptedException {
        Path root = Files.createTempDirectory("pressrun-servers");
        root.toFile().setExecutable(true, false);
        EmbeddedServers servers = EmbeddedServers.start(StateFolder.lock(root));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            servers.close();
            try {
                PathUtils.delete(root);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
        return servers.endpoints();
    }
}
