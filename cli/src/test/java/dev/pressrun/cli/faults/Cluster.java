package dev.pressrun.cli.faults;

import dev.pressrun.cli.Pressrun;
import dev.pressrun.cli.embedded.Loopback;
import dev.pressrun.cli.embedded.SeparateServers;
import dev.pressrun.cli.system.Http;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Kafka, an S3 server, PostgreSQL, a scheduler and two workers: six processes, with short timeouts. */
final class Cluster {
    final SeparateServers servers;
    final SmallDisk disk;
    final Http api;

    private final Path logs;
    private final Map<String, Object> settings;
    private final Map<String, Program> workers = new HashMap<>();
    private Program scheduler;
    private int starts;

    Cluster(Path root, Path logs, int jobSize) throws Exception {
        this.logs = Files.createDirectories(logs);
        disk = new SmallDisk(root.resolve("tmp"));
        servers = new SeparateServers(root.resolve("servers"));
        settings = servers.endpoints().schedulerSettings();
        settings.putAll(Map.of(
                "server.port", Loopback.freePort(Set.of()),
                "pressrun.kafka.lock", "3s",
                "pressrun.runs.job-size", jobSize,
                "pressrun.runs.lost-after", "8s",
                "pressrun.runs.backoff", "200ms",
                "pressrun.worker.heartbeat", "200ms",
                "pressrun.worker.threads", 1));
        api = new Http("http://127.0.0.1:" + settings.get("server.port"));
        startScheduler();
        startWorker();
        startWorker();
        awaitServices();
    }

    void startScheduler() {
        scheduler = start("scheduler", settings);
    }

    void startWorker() {
        String id = "worker-" + (starts + 1);
        Map<String, Object> own = new HashMap<>(settings);
        own.putAll(Map.of("server.port", 0, "pressrun.worker.id", id));
        workers.put(id, start("worker", own));
    }

    private Program start(String role, Map<String, Object> with) {
        List<String> java =
                Program.java(Pressrun.class, List.of("-Djava.io.tmpdir=" + disk.path()), Program.role(role, with));
        return Program.start(logs.resolve(role + "-" + ++starts + ".log"), disk.within(java));
    }

    void awaitServices() {
        api.awaitApi("/workers", answer -> answer.findValuesAsString("id").containsAll(workers.keySet()));
    }

    Program scheduler() {
        return scheduler;
    }

    Stream<Program> workers() {
        return workers.values().stream();
    }

    Program worker(String id) {
        return workers.get(id);
    }

    /** Takes a worker out of the cluster, for the caller to end. */
    Program dismiss(String id) {
        return workers.remove(id);
    }

    /** What the living workers last said of themselves. */
    Stream<JsonNode> heartbeats() throws IOException, InterruptedException {
        return api.api("/workers")
                .path("workers")
                .valueStream()
                .filter(worker -> workers.containsKey(worker.path("id").asString()));
    }

    Stream<Program> services() {
        return Stream.concat(workers(), Stream.of(scheduler));
    }

    void stopServices() throws InterruptedException {
        services().forEach(service -> service.process().destroy());
        for (Program service : services().toList()) {
            service.awaitExit();
        }
    }

    void killAll() throws Exception {
        services().forEach(Program::kill);
        servers.stopAll();
        disk.unmount();
    }
}
