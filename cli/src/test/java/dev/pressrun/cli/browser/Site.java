package dev.pressrun.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.embedded.TestServers;
import dev.pressrun.scheduler.SchedulerApplication;
import dev.pressrun.worker.WorkerApplication;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.context.ConfigurableApplicationContext;

/** A scheduler with API keys and a worker on the real servers, shared by the browser tests. */
final class Site {

    static final String ADMIN_KEY = "the-admin-key-of-the-test";
    static final String READ_KEY = "the-reading-key-of-the-test";

    private static Site shared;

    final String url;
    final ConfigurableApplicationContext scheduler;

    private final Map<String, Object> settings = TestServers.isolatedSettings();
    private ConfigurableApplicationContext worker;

    private Site() {
        settings.put("server.port", 0);
        settings.put("pressrun.runs.job-size", 5);
        settings.put("pressrun.worker.threads", 1);
        settings.put("pressrun.worker.heartbeat", "500ms");
        settings.put("pressrun.access.keys.operator.secret", ADMIN_KEY);
        settings.put("pressrun.access.keys.operator.role", "admin");
        settings.put("pressrun.access.keys.viewer.secret", READ_KEY);
        scheduler = SchedulerApplication.start(settings);
        url = "http://127.0.0.1:" + scheduler.getEnvironment().getProperty("local.server.port");
    }

    static synchronized Site shared() {
        if (shared == null) {
            shared = new Site();
        }
        return shared;
    }

    void startWorker() {
        if (worker == null) {
            worker = WorkerApplication.embed(settings, scheduler.getBean(MeterRegistry.class));
        }
    }

    /** Calls the API as the admin, and gives the answer's body. */
    byte[] call(String method, String path, String json) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(url + path))
                .header("Authorization", "Bearer " + ADMIN_KEY)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json));
        var response = HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        assertThat(response.statusCode())
                .as(() -> new String(response.body(), StandardCharsets.UTF_8))
                .isBetween(200, 299);
        return response.body();
    }

    static void close() {
        if (shared != null) {
            Stream.of(shared.worker, shared.scheduler)
                    .filter(Objects::nonNull)
                    .forEach(ConfigurableApplicationContext::close);
            shared = null;
        }
    }
}
