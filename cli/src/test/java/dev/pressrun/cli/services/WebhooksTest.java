package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import dev.pressrun.common.kafka.Topic;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntUnaryOperator;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class WebhooksTest {
    private final Cluster cluster = Cluster.withWorker();
    private final List<Call> calls = new CopyOnWriteArrayList<>();

    private record Call(String path, Headers headers, String body) {}

    @Test
    void aWebhookIsSignedAndCalledUntilItAnswersWithSuccess() throws GeneralSecurityException {
        String run = runCalling("/flaky", call -> call == 1 ? 503 : 204);

        Cluster.soon().until(() -> calls.size() == 2);
        Call call = calls.get(1);
        String id = call.headers().getFirst("webhook-id");
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Samples.utf8(Cluster.WEBHOOK_SECRET), "HmacSHA256"));
        byte[] signature =
                mac.doFinal(Samples.utf8(id + "." + call.headers().getFirst("webhook-timestamp") + "." + call.body()));
        assertThat(call.headers().getFirst("webhook-signature"))
                .isEqualTo("v1," + Base64.getEncoder().encodeToString(signature));
        assertThat(calls.get(0).headers().getFirst("webhook-id")).isEqualTo(id);
        assertThat(Schemas.checked("run", JsonMapper.shared().readTree(call.body()))
                        .path("id")
                        .asString())
                .isEqualTo(run);
    }

    @Test
    void aRedirectIsNotFollowedAndAWebhookThatNeverSucceedsIsDeadLettered() {
        String run = runCalling("/moved", call -> 307);

        assertThat(cluster.tap(Topic.DEAD_LETTERS)
                        .await("/run", run)
                        .get(0)
                        .path("reason")
                        .asString())
                .isEqualTo("3 calls failed, the last with HTTP 307");
        assertThat(calls).extracting(Call::path).containsExactly("/moved", "/moved", "/moved");
    }

    private String runCalling(String path, IntUnaryOperator statusOfCall) {
        cluster.receiver.createContext(path, exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
            calls.add(new Call(exchange.getRequestURI().getPath(), exchange.getRequestHeaders(), body));
            exchange.getResponseHeaders().add("Location", path + "/elsewhere");
            exchange.sendResponseHeaders(statusOfCall.applyAsInt(calls.size()), -1);
            exchange.close();
        });
        String url = "http://127.0.0.1:" + cluster.receiver.getAddress().getPort() + path;
        return cluster.submit(Samples.csv(1), ",'webhook':'" + url + "'");
    }
}
