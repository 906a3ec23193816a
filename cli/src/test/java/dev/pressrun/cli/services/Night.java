package dev.pressrun.cli.services;

import static dev.pressrun.cli.services.Cluster.soon;

import dev.pressrun.cli.embedded.Loopback;
import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.cli.system.Program;
import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.telemetry.TraceParent;
import dev.pressrun.scheduler.SchedulerApplication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A night's work under Prometheus and a collector: a late run with failures, two events, and two schedules. */
final class Night implements AutoCloseable {
    static final String RUN_TRACE = "a1".repeat(16);
    static final String EVENT_TRACE = "e2".repeat(16);

    final Collector collector = new Collector();
    final Http scheduler;
    final Http worker;
    final Prometheus prometheus;
    final Program workerProgram;
    final String run;

    /** Each service's meters before it had any work. */
    final String schedulerAtStart;

    final String workerAtStart;

    private final ConfigurableApplicationContext context;

    Night(Path folder) throws IOException {
        Map<String, Object> settings = TestServers.isolatedSettings();
        settings.putAll(collector.settings());
        int schedulerPort = Loopback.freePort(Set.of());
        int workerPort = Loopback.freePort(Set.of(schedulerPort));
        prometheus = Prometheus.scraping(schedulerPort, workerPort, folder);
        workerProgram = startWorker(new HashMap<>(settings), workerPort, folder);
        worker = new Http("http://127.0.0.1:" + workerPort);
        settings.put("server.port", schedulerPort);
        settings.put("pressrun.runs.job-size", 10);
        context = SchedulerApplication.start(settings);
        scheduler = Cluster.clientOf(context);
        schedulerAtStart = scheduler.get("/actuator/prometheus").text();

        soon().ignoreExceptions()
                .until(() -> worker.get("/actuator/health/liveness").status() == 200);
        workerAtStart = worker.get("/actuator/prometheus").text();
        await("count(up == 1) == 2");
        run = work();
    }

    @Override
    public void close() throws InterruptedException {
        try (prometheus;
                collector;
                context) {
            workerProgram.terminate();
        }
    }

    /** Waits until Prometheus has an answer to the query. */
    void await(String query) {
        soon().alias(query).until(() -> !prometheus.now(query).isEmpty());
    }

    private static Program startWorker(Map<String, Object> settings, int port, Path folder) {
        settings.put("server.port", port);
        settings.put("pressrun.worker.threads", 1);
        settings.put("logging.structured.format.console", "ecs");
        return Program.pressrun(folder.resolve("worker.log"), Program.role("worker", settings));
    }

    private String work() {
        scheduler.upload("/templates/letter", Samples.LETTER, null, null).json();
        String id = scheduler
                .upload(
                        "/runs",
                        null,
                        Samples.csv(120, 7, 8, 31),
                        "{'template':'letter','deadline':'1s','options':{'formats':['docx','pdf']}}",
                        TraceParent.HEADER,
                        header(RUN_TRACE))
                .id();
        // Held still, so that a scrape is sure to see it open.
        scheduler.post("/runs/" + id + "/pause").json();
        await("pressrun_runs_records == 120 and pressrun_runs_lateness_seconds > 0");
        scheduler.post("/runs/" + id + "/resume").json();

        Brokers brokers = context.getBean(Brokers.class);
        try (var ignored = TraceParent.enter(header(EVENT_TRACE))) {
            brokers.send(
                    Topic.REQUESTS, "1", Http.json("{'id':'1','template':'letter','record':{'name':'Person','n':2}}"));
        }
        brokers.send(Topic.REQUESTS, "2", Samples.utf8("not an event"));

        context.getBean(ObjectStore.class).put("inputs/fed.csv", Samples.csv(2), "text/csv");
        for (String name : List.of("fed", "starved")) {
            scheduler
                    .send(
                            "PUT",
                            "/schedules/" + name,
                            "{'cron':'0 0 29 2 *','template':'letter','dataKey':'inputs/" + name + ".csv'}")
                    .json();
        }
        context.getBean(JdbcClient.class)
                .sql("update schedules set next_at = now()")
                .update();

        await("sum(pressrun_runs_ended_total) == 3 and sum(pressrun_runs_open) == 0");
        await("pressrun_event_latency_seconds_count == 1 and on () sum(pressrun_dead_letters_total) == 1");
        await("sum(pressrun_job_duration_seconds_count) >= 14");
        return id;
    }

    private static String header(String trace) {
        return "00-" + trace + "-00000000000000f0-01";
    }
}
