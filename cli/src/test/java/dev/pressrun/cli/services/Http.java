package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A plain client of a scheduler. JSON may be written with single quotes. */
record Http(String server) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Answer(HttpResponse<byte[]> response) {

        int status() {
            return response.statusCode();
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        /** The body of an answer that must be a success. */
        byte[] bytes() {
            assertThat(status()).as(this::text).isBetween(200, 299);
            return response.body();
        }

        JsonNode json() {
            return JsonMapper.shared().readTree(bytes());
        }

        String id() {
            return json().path("id").asString();
        }

        /** The detail of an answer that must be a problem with this status. */
        String refusal(int status) {
            assertThat(status()).as(this::text).isEqualTo(status);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            return JsonMapper.shared().readTree(text()).path("detail").asString();
        }
    }

    static byte[] json(String singleQuoted) {
        return Samples.utf8(singleQuoted.replace('\'', '"'));
    }

    Answer get(String path, String... headers) {
        return send("GET", path, new byte[0], "text/plain", headers);
    }

    Answer post(String path) {
        return send("POST", path, "");
    }

    Answer send(String method, String path, String json, String... headers) {
        return send(method, path, json(json), "application/json", headers);
    }

    /** Parts that are null are left out. */
    Answer upload(String path, byte[] template, byte[] data, String request, String... headers) {
        var form = new ByteArrayOutputStream();
        part(form, "template\"; filename=\"letter.docx", template);
        part(form, "data\"; filename=\"people.csv", data);
        part(form, "request", request == null ? null : json(request));
        form.writeBytes(Samples.utf8("--cut--\r\n"));
        return send("POST", path, form.toByteArray(), "multipart/form-data; boundary=cut", headers);
    }

    private static void part(ByteArrayOutputStream form, String names, byte[] content) {
        if (content != null) {
            form.writeBytes(Samples.utf8("--cut\r\nContent-Disposition: form-data; name=\"" + names + "\"\r\n\r\n"));
            form.writeBytes(content);
            form.writeBytes(Samples.utf8("\r\n"));
        }
    }

    private Answer send(String method, String path, byte[] body, String type, String... headers) {
        var request = HttpRequest.newBuilder(URI.create(server + (path.startsWith("/a") ? "" : "/api/v1") + path))
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        try {
            return new Answer(CLIENT.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofByteArray()));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
