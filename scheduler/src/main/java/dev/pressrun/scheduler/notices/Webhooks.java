package dev.pressrun.scheduler.notices;

import dev.pressrun.common.fault.Backoff;
import dev.pressrun.common.fault.Faults;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.http.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Calls webhooks until they answer with success, signed as the Standard Webhooks specification describes. */
@Component
final class Webhooks {
    private static final Logger LOG = LoggerFactory.getLogger(Webhooks.class);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final JdbcClient database;
    private final WebhookSettings settings;
    private final DeadLetters deadLetters;
    private @Nullable HttpClient http;

    private record Call(UUID id, String url, String run, String body, int attempts) {}

    Webhooks(JdbcClient database, WebhookSettings settings, DeadLetters deadLetters) {
        this.database = database;
        this.settings = settings;
        this.deadLetters = deadLetters;
    }

    @Bean
    Duty calling() {
        return Duty.every(Duration.ofMillis(500), "webhooks", () -> {
            for (Optional<Call> call = lease(); call.isPresent(); call = lease()) {
                settle(call.get(), failureOf(call.get()));
            }
        });
    }

    /** Other schedulers leave the call alone for a while, and take it up if this one dies. */
    private Optional<Call> lease() {
        return database.sql("""
                        update notices set attempts = attempts + 1, not_before = now() + interval '30 seconds'
                        where id = (select id from notices where url is not null and not_before <= now()
                                    order by not_before limit 1 for update skip locked)
                        returning id, url, key as run, convert_from(body, 'UTF8') as body, attempts""").query(Call.class).optional();
    }

    private void settle(Call call, Optional<String> failure) {
        if (failure.isPresent()) {
            LOG.warn("Call {} of the webhook of run {} failed: {}", call.attempts(), call.run(), failure.get());
            if (call.attempts() < settings.maxAttempts()) {
                database.sql("update notices set not_before = now() + ?::interval where id = ?")
                        .params(
                                Backoff.after(call.attempts(), settings.backoff())
                                        .toString(),
                                call.id())
                        .update();
                return;
            }
            deadLetters.ofWebhook(call.run(), call.attempts() + " calls failed, the last with " + failure.get());
        }
        database.sql("delete from notices where id = ?").param(call.id()).update();
    }

    private Optional<String> failureOf(Call call) {
        try {
            HttpResponse<InputStream> response = http().send(signed(call), HttpResponse.BodyHandlers.ofInputStream());
            response.body().close();
            return response.statusCode() / 100 == 2 ? Optional.empty() : Optional.of("HTTP " + response.statusCode());
        } catch (IOException | Refusal e) {
            return Optional.of(e.toString());
        } catch (InterruptedException e) {
            throw Faults.interrupted();
        }
    }

    private HttpRequest signed(Call call) {
        String time = Long.toString(Instant.now().getEpochSecond());
        return HttpRequest.newBuilder(settings.allowed(call.url()))
                .timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .header("webhook-id", call.id().toString())
                .header("webhook-timestamp", time)
                .header("webhook-signature", "v1," + signature(call.id() + "." + time + "." + call.body()))
                .POST(HttpRequest.BodyPublishers.ofString(call.body()))
                .build();
    }

    private String signature(String content) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(settings.key(), mac.getAlgorithm()));
            return Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(StandardCharsets.UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has HmacSHA256", e);
        }
    }

    /** A redirect could lead to a host that is not allowed, so none is followed. */
    private HttpClient http() {
        if (http == null) {
            http = HttpClient.newBuilder()
                    .followRedirects(HttpClient.Redirect.NEVER)
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(PATIENCE)
                    .build();
        }
        return http;
    }
}
