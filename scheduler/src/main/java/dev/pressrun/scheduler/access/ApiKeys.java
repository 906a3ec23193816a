package dev.pressrun.scheduler.access;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;

/** Knows a caller by a configured secret. */
final class ApiKeys {
    private static final Pattern PASS = Pattern.compile("(\\d{1,12})-\\p{XDigit}{64}");

    private final Map<String, AccessSettings.Key> keys;

    ApiKeys(Map<String, AccessSettings.Key> keys) {
        this.keys = keys;
    }

    /** What a browser keeps in place of a key: it ends at the given time, and when the key's secret changes. */
    Optional<String> pass(String token, Instant until) {
        return caller(token).map(caller -> signed(token, until.getEpochSecond()));
    }

    Optional<Authentication> holder(String pass, Instant now) {
        Matcher parts = PASS.matcher(pass);
        if (!parts.matches() || Long.parseLong(parts.group(1)) < now.getEpochSecond()) {
            return Optional.empty();
        }
        long until = Long.parseLong(parts.group(1));
        return keys.values().stream()
                .filter(key -> MessageDigest.isEqual(bytes(pass), bytes(signed(key.secret(), until))))
                .findFirst()
                .flatMap(key -> caller(key.secret()));
    }

    private static String signed(String secret, long until) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(bytes(secret), mac.getAlgorithm()));
            return until + "-" + HexFormat.of().formatHex(mac.doFinal(bytes("console " + until)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java platform has HmacSHA256", e);
        }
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
