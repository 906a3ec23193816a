package dev.pressrun.cli.services;

import dev.pressrun.cli.embedded.Loopback;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** A real Prometheus with our alert rules, which scrapes one scheduler and one worker. */
record Prometheus(Program program, Http http, Instant started) implements AutoCloseable {
    static final Path RULES = Program.checkout().resolve("deploy/prometheus/alerts.yml");

    static Prometheus scraping(int scheduler, int worker, Path folder) throws IOException {
        Path config = Files.writeString(folder.resolve("prometheus.yml"), """
                global: {scrape_interval: 1s, evaluation_interval: 1s}
                rule_files: ['%s']
                scrape_configs:
                  - job_name: pressrun-scheduler
                    metrics_path: /actuator/prometheus
                    static_configs: [{targets: ['127.0.0.1:%d']}]
                  - job_name: pressrun-worker
                    metrics_path: /actuator/prometheus
                    static_configs: [{targets: ['127.0.0.1:%d']}]
                """.formatted(RULES, scheduler, worker));
        String address = Loopback.HOST + ":" + Loopback.freePort(Set.of(scheduler, worker));
        Program program = Program.start(
                folder.resolve("prometheus.log"),
                List.of(
                        executable("prometheus"),
                        "--config.file=" + config,
                        "--storage.tsdb.path=" + folder.resolve("series"),
                        "--web.listen-address=" + address));
        program.awaitOutput("ready to receive web requests");
        return new Prometheus(program, new Http("http://" + address), Instant.now());
    }

    /** The one that scripts/setup has unpacked, or else the one on the path. */
    static String executable(String name) {
        String home = Objects.requireNonNullElse(System.getenv("HOME"), "");
        String cache = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), home + "/.cache");
        Path unpacked = Path.of(cache, "pressrun/prometheus/usr/bin", name);
        return Files.isExecutable(unpacked) ? unpacked.toString() : name;
    }

    /** The present value of each series. */
    List<String> now(String query) {
        return data("query?query=" + encoded(query))
                .path("result")
                .valueStream()
                .map(series -> series.at("/value/1").asString())
                .toList();
    }

    /** Every value that a graph of the time so far would draw. */
    List<String> soFar(String query) {
        return data("query_range?step=0.5&start=" + started + "&end=" + Instant.now() + "&query=" + encoded(query))
                .path("result")
                .valueStream()
                .flatMap(series -> series.path("values").valueStream())
                .map(point -> point.path(1).asString())
                .toList();
    }

    JsonNode data(String route) {
        return http.get("/api/v1/" + route).json().path("data");
    }

    @Override
    public void close() {
        program.close();
    }

    private static String encoded(String query) {
        return URLEncoder.encode(query, StandardCharsets.UTF_8);
    }
}
