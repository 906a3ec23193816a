package dev.pressrun.cli.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pressrun.cli.dist.Packaged;
import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Documents;
import dev.pressrun.cli.system.Http;
import dev.pressrun.cli.system.Letters;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The jars of the images, started with nothing but the environment that the chart renders. */
class RenderedServicesIT {
    private static final Map<String, String> secrets = new HashMap<>();
    private static final Map<String, String> urls = new HashMap<>();
    private static final Map<String, Program> programs = new HashMap<>();
    private static Release release;

    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException {
        Map<String, Object> servers = TestServers.isolatedSettings();
        release = Release.of(
                "keda",
                Map.of(
                        "kafka.bootstrapServers", servers.get("pressrun.kafka.bootstrap-servers"),
                        "storage.endpoint", servers.get("pressrun.storage.endpoint"),
                        "database.url", servers.get("pressrun.database.url")));
        secrets.put("storage-access-key", TestServers.shared().s3AccessKey());
        secrets.put("storage-secret-key", TestServers.shared().s3SecretKey());
        secrets.put("database-username", TestServers.shared().databaseUser());
        secrets.put("database-password", TestServers.shared().databasePassword());
        secrets.put("admin-key", UUID.randomUUID().toString());
        secrets.put("metrics-key", UUID.randomUUID().toString());
        OperatorFilters.writeJar(
                Files.createDirectory(folder.resolve("filters")).resolve("ours.jar"));
        start("scheduler");
        start("worker");
        awaitProbe("scheduler", "readinessProbe");
        awaitProbe("worker", "readinessProbe");
    }

    private static void start(String role) throws IOException {
        Map<String, String> environment = release.environment(role, RenderedServicesIT::secret);
        // A pod has an address of its own. Here the same two variables name a free port on the loopback address.
        assertThat(environment.put("SERVER_ADDRESS", "127.0.0.1")).isEqualTo("0.0.0.0");
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThat(environment.put("SERVER_PORT", Integer.toString(free.getLocalPort())))
                    .isEqualTo(
                            release.container(role).at("/ports/0/containerPort").asString());
            urls.put(role, "http://127.0.0.1:" + free.getLocalPort());
        }
        List<String> command = new ArrayList<>(List.of("env", "LOADER_PATH=" + folder.resolve("filters")));
        environment.forEach((name, value) -> command.add(name + "=" + value));
        command.addAll(Packaged.java("-jar", Packaged.serviceJar(role)));
        programs.put(role, Program.start(folder.resolve(role + ".log"), command));
    }

    @AfterAll
    static void uninstall() throws InterruptedException {
        for (Program program : programs.values()) {
            program.terminate();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"scheduler", "worker"})
    void everyProbeIsAnsweredWithoutAKey(String role) {
        for (String probe : List.of("startupProbe", "livenessProbe", "readinessProbe")) {
            assertThat(awaitProbe(role, probe)).contains("\"status\":\"UP\"");
        }
    }

    @Test
    void aRunBecomesPdfsWithTheAdminKeyAndIsRefusedWithTheMetricsKey() throws IOException {
        Letters letters = Letters.allGood("chart", 3);

        Cli refused = submit(letters, "metrics-key");
        Cli done = submit(letters, "admin-key");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(done.exit()).as(done.err()).isZero();
        assertThat(Documents.text(folder.resolve("out/000003.pdf"))).contains(letters.text(3));
    }

    @Test
    void anOperatorsJarAddsAFilterToBothServices() throws IOException {
        Cli done = Cli.run(
                "submit",
                Files.writeString(folder.resolve("account.md"), "{{ account|iban }}"),
                Files.writeString(folder.resolve("accounts.csv"), "account\nGB00TEST1234\n"),
                "--server=" + urls.get("scheduler"),
                "--key=" + secrets.get("admin-key"),
                "--output=" + folder.resolve("accounts"));

        assertThat(done.exit()).as(done.err()).isZero();
        assertThat(Documents.text(folder.resolve("accounts/000001.docx"))).isEqualTo("GB00 TEST 1234");
    }

    @Test
    void freeSettingsReachTheScheduler() throws Exception {
        assertThat(new Http(urls.get("scheduler"), secrets.get("admin-key")).text("/api/v1/schedules/nightly"))
                .contains("Europe/London", "inputs/reminders/{date}.csv");
    }

    @Test
    void theServiceMonitorsGetMetricsAndKedasIsAmongThem() throws Exception {
        String query = release.get("ScaledObject", "worker")
                .at("/spec/triggers/0/metadata/query")
                .asString();
        // The labels after the first are those that Prometheus adds.
        String series = query.replaceFirst("max\\((\\w+\\{[^,]+),.*", "$1");

        assertThat(scrape("scheduler")).contains("\n" + series);
        assertThat(scrape("worker")).contains("\npressrun_");
    }

    private static Cli submit(Letters letters, String key) throws IOException {
        return Cli.run(
                "submit",
                Letters.template(folder),
                letters.records(folder),
                "--format=pdf",
                "--server=" + urls.get("scheduler"),
                "--key=" + secrets.get(key),
                "--output=" + folder.resolve("out"));
    }

    private static String scrape(String role) throws Exception {
        JsonNode endpoint = release.get("ServiceMonitor", role).at("/spec/endpoints/0");
        Http http = endpoint.has("authorization")
                ? new Http(urls.get(role), secret(endpoint.at("/authorization/credentials")))
                : new Http(urls.get(role));
        return http.text(endpoint.get("path").asString());
    }

    private static String awaitProbe(String role, String probe) {
        JsonNode request = release.container(role).get(probe).get("httpGet");
        assertThat(request.get("port")).isEqualTo(release.container(role).at("/ports/0/name"));
        URI url = URI.create(urls.get(role) + request.get("path").asString());
        Program program = programs.get(role);
        return await(url.toString())
                .atMost(Program.PATIENCE)
                .failFast(() -> assertThat(program.process().isAlive())
                        .as(program::output)
                        .isTrue())
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(
                        () -> {
                            try (var answer = url.toURL().openStream()) {
                                return new String(answer.readAllBytes(), UTF_8);
                            }
                        },
                        answer -> !answer.isEmpty());
    }

    private static String secret(JsonNode reference) {
        return secrets.get(reference.get("key").asString());
    }
}
