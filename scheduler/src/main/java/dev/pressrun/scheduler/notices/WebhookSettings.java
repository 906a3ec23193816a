package dev.pressrun.scheduler.notices;

import dev.pressrun.scheduler.http.Refusal;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where webhooks may go. By default nowhere.
 *
 * @param allowedHosts each a host, which allows the scheme's usual port, or {@code host:port}
 * @param secret signs every call: plain text, or {@code whsec_} and Base64
 * @param backoff the pause after the first failed call, which then doubles
 */
@ConfigurationProperties("pressrun.webhooks")
public record WebhookSettings(
        @DefaultValue List<String> allowedHosts,
        @DefaultValue("") String secret,
        @DefaultValue("12") int maxAttempts,
        @DefaultValue("5s") Duration backoff) {
    private static final String ENCODED = "whsec_";
    private static final String BASE64 = "(?=.)([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}(==)?|[A-Za-z0-9+/]{3}=?)?";

    public WebhookSettings {
        if (!allowedHosts.isEmpty() && secret.isBlank()) {
            throw new IllegalArgumentException("webhooks are signed, so set pressrun.webhooks.secret");
        }
        if (secret.startsWith(ENCODED) && !secret.substring(ENCODED.length()).matches(BASE64)) {
            throw new IllegalArgumentException("pressrun.webhooks.secret must go on in Base64 after " + ENCODED);
        }
    }

    /** The address, if the operator allows it. */
    public URI allowed(String url) {
        URI address;
        try {
            address = new URI(url);
        } catch (URISyntaxException e) {
            throw Refusal.malformed("the webhook is not a URL: " + e.getReason());
        }
        boolean secure = "https".equals(address.getScheme());
        if (!(secure || "http".equals(address.getScheme()))
                || address.getHost() == null
                || address.getUserInfo() != null) {
            throw Refusal.malformed("a webhook is an http or https URL without a user name");
        }
        int usualPort = secure ? 443 : 80;
        int port = address.getPort() < 0 ? usualPort : address.getPort();
        String host = address.getHost();
        if (allowedHosts.stream()
                .noneMatch(allowed -> allowed.equalsIgnoreCase(host + ":" + port)
                        || (port == usualPort && allowed.equalsIgnoreCase(host)))) {
            throw Refusal.malformed(address.getAuthority() + " is not in pressrun.webhooks.allowed-hosts");
        }
        return address;
    }

    byte[] key() {
        return secret.startsWith(ENCODED)
                ? Base64.getDecoder().decode(secret.substring(ENCODED.length()))
                : secret.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return allowedHosts.toString();
    }
}
