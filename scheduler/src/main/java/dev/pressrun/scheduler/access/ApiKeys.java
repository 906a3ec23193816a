package dev.pressrun.scheduler.access;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Optional;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Knows a caller by a configured secret. */
final class ApiKeys {
    private final Map<String, AccessSettings.Key> keys;

    ApiKeys(Map<String, AccessSettings.Key> keys) {
        this.keys = keys;
    }

    Optional<Authentication> caller(String token) {
        // The time of isEqual depends on the length of its first argument alone, so it tells nothing of a secret.
        return keys.entrySet().stream()
                .filter(key ->
                        MessageDigest.isEqual(bytes(token), bytes(key.getValue().secret())))
                .findFirst()
                .map(key -> new PreAuthenticatedAuthenticationToken(
                        key.getKey(), "", key.getValue().role().withLesser()));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
