package dev.pressrun.cli.services;

import static dev.pressrun.cli.services.Cluster.soon;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pressrun.cli.Pressrun;
import dev.pressrun.cli.system.Program;
import dev.pressrun.worker.WorkerApplication;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

class ReadinessTest {

    @Test
    void aSchedulerIsReadyByItsThreeServers() {
        assertThat(readiness(Cluster.withWorker().http, 200))
                .containsEntry("kafka", "UP")
                .containsEntry("storage", "UP")
                .containsEntry("db", "UP")
                .doesNotContainKey("office");
    }

    @Test
    void aWorkerWithoutLibreOfficeSaysSoAndStillRendersDocx(@TempDir Path folder) throws InterruptedException {
        Cluster cluster = Cluster.withoutWorker();
        Map<String, Object> settings = new HashMap<>(cluster.settings);
        settings.put("pressrun.worker.id", "bare");
        List<String> command = new ArrayList<>(List.of("env", "PRESSRUN_OFFICE_HOME=" + folder));
        command.addAll(Program.java(Pressrun.class, List.of(), Program.role("worker", settings)));
        try (Program program = Program.start(folder.resolve("worker.log"), command)) {
            Http worker = new Http("http://127.0.0.1:"
                    + program.awaitOutput("started on port (\\d+)").group(1));

            soon().untilAsserted(() -> assertThat(readiness(worker, 503))
                    .containsEntry("office", "DOWN")
                    .containsEntry("kafka", "UP")
                    .containsEntry("storage", "UP"));
            String run = cluster.submit(Samples.csv(3), "");

            assertThat(cluster.outcome(run)).isEqualTo("completed 3/0/0 of 3");
            assertThat(program.output())
                    .contains("LibreOffice is not installed")
                    .containsPattern("\\[run " + run + "] \\[job 1] \\[trace \\p{XDigit}{32}] .*Committed 3 records")
                    .doesNotContain("[run ]");
            program.terminate();
        }
    }

    @Test
    void aWorkerWhoseServersDoNotAnswerIsAliveButNotReady() throws IOException {
        HttpServer mute = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mute.createContext("/", HttpExchange::close);
        mute.start();
        String address = "127.0.0.1:" + mute.getAddress().getPort();
        try (var context = WorkerApplication.start(Map.of(
                "server.port",
                0,
                "pressrun.kafka.bootstrap-servers",
                address,
                "pressrun.storage.endpoint",
                "http://" + address,
                "pressrun.kafka.properties.default.api.timeout.ms",
                "500",
                "pressrun.kafka.properties.request.timeout.ms",
                "500",
                "pressrun.worker.drain",
                "0s",
                "pressrun.worker.office-check",
                "0"))) {
            Http worker = Cluster.clientOf(context);

            assertThat(readiness(worker, 503))
                    .containsEntry("kafka", "DOWN")
                    .containsEntry("storage", "DOWN")
                    .containsEntry("office", "UNKNOWN");
            assertThat(worker.get("/actuator/health/liveness").status()).isEqualTo(200);
        } finally {
            mute.stop(0);
        }
    }

    private static Map<String, String> readiness(Http service, int status) {
        Http.Answer answer = service.get("/actuator/health/readiness");
        assertThat(answer.status()).as(answer::text).isEqualTo(status);
        Map<String, String> parts = new HashMap<>();
        JsonMapper.shared()
                .readTree(answer.text())
                .path("components")
                .forEachEntry(
                        (name, part) -> parts.put(name, part.path("status").asString()));
        return parts;
    }
}
