package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A scheduler's HTTP API. Paths are given from below {@code /api/v1}; what it refuses becomes a {@link Refusal}. */
final class Api {
    static final JsonMapper JSON = JsonMapper.shared();

    private static final Duration ANSWER_WITHIN = Duration.ofSeconds(90);
    private static final String ANY_ROUTE = "/runs?limit=1";
    private static final int LONGEST_ERROR = 1 << 20;

    private final URI server;
    private final @Nullable String key;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    Api(URI server, @Nullable String key) {
        this.server = server;
        this.key = key;
    }

    /** A user's text as one segment of a path, or as one value of a query. */
    static String segment(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    JsonNode get(String path) throws IOException {
        return json(request(path).timeout(ANSWER_WITHIN));
    }

    /** Sends any method, with a JSON body or none. */
    JsonNode send(String method, String path, @Nullable Object body) throws IOException {
        HttpRequest.Builder request = request(path).timeout(ANSWER_WITHIN);
        return json(
                body == null
                        ? request.method(method, BodyPublishers.noBody())
                        : request.header("Content-Type", "application/json")
                                .method(method, BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body))));
    }

    JsonNode upload(String path, Form form, @Nullable String idempotencyKey) throws IOException {
        // A server that refuses a caller drops the connection under a large body, and the reason would be lost.
        get(ANY_ROUTE);
        HttpRequest.Builder request =
                request(path).header("Content-Type", form.contentType()).POST(form.body());
        try {
            return json(idempotencyKey == null ? request : request.header("Idempotency-Key", segment(idempotencyKey)));
        } catch (Unreachable broken) {
            if (broken.getCause() == null) {
                throw broken;
            }
            get(ANY_ROUTE);
            throw new Refusal(
                    server + " answers, but broke off the upload, as it does with one over pressrun.upload-limit.",
                    broken);
        }
    }

    InputStream download(String path) throws IOException {
        return exchange(request(path));
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(server + "/api/v1" + path));
        return key == null ? request : request.header("Authorization", "Bearer " + key);
    }

    private JsonNode json(HttpRequest.Builder request) throws IOException {
        byte[] answer;
        try (InputStream body = exchange(request.header("Accept", "application/json"))) {
            answer = body.readAllBytes();
        } catch (Unreachable | InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            throw brokenOff(e);
        }
        try {
            return JSON.readTree(answer);
        } catch (JacksonException e) {
            throw new Refusal(server + " does not answer like a Pressrun scheduler. Check --server.", e);
        }
    }

    private InputStream exchange(HttpRequest.Builder request) throws IOException {
        HttpResponse<InputStream> response;
        try {
            response = http.send(request.build(), BodyHandlers.ofInputStream());
        } catch (ConnectException e) {
            throw new Unreachable(
                    "Nothing answers at " + server + ". Start 'pressrun up', or name a scheduler with --server.", e);
        } catch (IOException e) {
            throw brokenOff(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        int status = response.statusCode();
        if (status / 100 == 2) {
            return response.body();
        }
        String detail = detail(response);
        if (status >= 500) {
            throw new Unreachable(detail, null);
        }
        throw new Refusal(status == 401 && key == null ? detail + " Give one with --key or PRESSRUN_KEY." : detail);
    }

    private Unreachable brokenOff(IOException cause) {
        return new Unreachable("The connection to " + server + " broke: " + cause.getMessage(), cause);
    }

    private String detail(HttpResponse<InputStream> response) {
        String fallback = server + " answered with HTTP status " + response.statusCode() + ".";
        try (InputStream body = response.body()) {
            return JSON.readTree(body.readNBytes(LONGEST_ERROR)).path("detail").asString(fallback);
        } catch (IOException | JacksonException notAProblemDocument) {
            return fallback;
        }
    }
}
