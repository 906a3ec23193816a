package dev.pressrun.cli.system;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A test's own view of a scheduler, past the commands. */
public record Http(String url, String key) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Http(String url) {
        this(url, "none");
    }

    public HttpResponse<String> send(String method, String path, String json) throws IOException, InterruptedException {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(url + path))
                        .header("Authorization", "Bearer " + key)
                        .header("Content-Type", "application/json")
                        .method(method, HttpRequest.BodyPublishers.ofString(json))
                        .timeout(Duration.ofMinutes(1))
                        .build(),
                BodyHandlers.ofString());
    }

    public String text(String path) throws IOException, InterruptedException {
        HttpResponse<String> response = send("GET", path, "");
        if (response.statusCode() != 200) {
            throw new IOException(path + " gave " + response.statusCode() + ": " + response.body());
        }
        return response.body();
    }

    public JsonNode api(String path) throws IOException, InterruptedException {
        return JsonMapper.shared().readTree(text("/api/v1" + path));
    }

    /** Asks until the answer fits, through any outage. */
    public JsonNode awaitApi(String path, Predicate<JsonNode> condition) {
        return awaitApi(path, Program.PATIENCE, condition);
    }

    public JsonNode awaitApi(String path, Duration patience, Predicate<JsonNode> condition) {
        return await(path)
                .atMost(patience)
                .pollDelay(Duration.ZERO)
                .ignoreExceptionsInstanceOf(IOException.class)
                .until(() -> api(path), condition);
    }
}
