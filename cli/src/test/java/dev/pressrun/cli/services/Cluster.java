package dev.pressrun.cli.services;

import com.sun.net.httpserver.HttpServer;
import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.KafkaSettings;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.scheduler.SchedulerApplication;
import dev.pressrun.worker.WorkerApplication;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** One scheduler on the real servers, shared by the tests of this package, with a worker that comes and goes. */
final class Cluster {
    static final int JOB_SIZE = 5;
    static final int MAX_ATTEMPTS = 3;
    static final String WEBHOOK_SECRET = "a secret of the test";

    private static Cluster shared;

    final Map<String, Object> settings = TestServers.isolatedSettings();
    final HttpServer receiver;
    final Http http;
    final ObjectStore store;
    final Brokers brokers;
    final JdbcClient database;

    private final ConfigurableApplicationContext scheduler;
    private final Map<Topic, Tap> taps = new EnumMap<>(Topic.class);
    private ConfigurableApplicationContext worker;

    private Cluster() throws IOException {
        receiver = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        receiver.start();
        settings.put("server.port", 0);
        settings.put("pressrun.upload-limit", "3MB");
        settings.put("pressrun.runs.job-size", JOB_SIZE);
        settings.put("pressrun.runs.max-attempts", MAX_ATTEMPTS);
        settings.put("pressrun.runs.backoff", "50ms");
        settings.put("pressrun.runs.lost-after", "3s");
        settings.put("pressrun.worker.heartbeat", "300ms");
        settings.put("pressrun.worker.threads", 1);
        settings.put(
                "pressrun.webhooks.allowed-hosts",
                "127.0.0.1:" + receiver.getAddress().getPort());
        settings.put("pressrun.webhooks.secret", WEBHOOK_SECRET);
        settings.put("pressrun.webhooks.backoff", "50ms");
        settings.put("pressrun.webhooks.max-attempts", 3);
        for (String source : List.of("crm", "fixed")) {
            for (String member : List.of("url", "username", "password")) {
                settings.put("pressrun.sources." + source + "." + member, settings.get("pressrun.database." + member));
            }
        }
        settings.put("pressrun.sources.fixed.query", "select 'Born {date}' as name, 5 as n");
        scheduler = SchedulerApplication.start(settings);
        http = clientOf(scheduler);
        store = scheduler.getBean(ObjectStore.class);
        brokers = scheduler.getBean(Brokers.class);
        database = scheduler.getBean(JdbcClient.class);
        http.upload("/templates/letter", Samples.LETTER, null, null).json();
    }

    static Cluster withWorker() {
        Cluster cluster = shared();
        cluster.startWorker();
        return cluster;
    }

    /** Jobs stay in their queue, so a test can set the stage for them. */
    static Cluster withoutWorker() {
        Cluster cluster = shared();
        if (cluster.worker != null) {
            cluster.worker.close();
            cluster.worker = null;
        }
        return cluster;
    }

    static Http clientOf(ConfigurableApplicationContext scheduler) {
        return new Http("http://127.0.0.1:" + scheduler.getEnvironment().getProperty("local.server.port"));
    }

    static ConditionFactory soon() {
        return Awaitility.await().atMost(Duration.ofSeconds(90)).pollInterval(Duration.ofMillis(50));
    }

    private static synchronized Cluster shared() {
        if (shared == null) {
            try {
                shared = new Cluster();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return shared;
    }

    <T> T bean(Class<T> type) {
        return scheduler.getBean(type);
    }

    void startWorker() {
        if (worker == null) {
            worker = WorkerApplication.embed(settings, scheduler.getBean(MeterRegistry.class));
        }
    }

    /** Starts a run of the registered letter. */
    String submit(byte[] data, String moreMembers) {
        return http.upload("/runs", null, data, "{'template':'letter'" + moreMembers + "}")
                .id();
    }

    JsonNode run(String id) {
        return http.get("/runs/" + id).json();
    }

    /** The run's state and counts once it has ended, as in {@code completed 9/1/0 of 10}. */
    String outcome(String id) {
        JsonNode run = soon().until(() -> run(id), now -> now.path("ended").asBoolean());
        return "%s %s/%s/%s of %s"
                .formatted(Stream.of("state", "rendered", "failed", "skipped", "records")
                        .map(member -> run.path(member).asString())
                        .toArray());
    }

    /** One member of each of the run's jobs. */
    List<String> jobs(String id, String member) {
        return http.get("/runs/" + id + "/jobs").json().path("jobs").findValuesAsString(member);
    }

    void awaitPublished(String id, int jobs) {
        soon().until(() -> Collections.frequency(jobs(id, "state"), "published") == jobs);
    }

    /** An ended run's download, in which the scheduler has checked every hash. */
    Map<String, byte[]> outputs(String id) {
        return Samples.unzip(http.get("/runs/" + id + "/outputs").bytes());
    }

    Tap tap(Topic topic) {
        return taps.computeIfAbsent(topic, key -> new Tap(scheduler.getBean(KafkaSettings.class), topic));
    }
}
