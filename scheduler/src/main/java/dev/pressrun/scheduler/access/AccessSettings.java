package dev.pressrun.scheduler.access;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The credentials that the scheduler accepts.
 *
 * @param keys API keys, by a name that serves only to tell them apart
 */
@ConfigurationProperties(prefix = "pressrun.access", ignoreUnknownFields = false)
record AccessSettings(
        @DefaultValue Map<String, Key> keys, @Nullable Oidc oidc) {
    private static final int SHORTEST_SECRET = 20;

    /** The letters of RFC 6750's b64token. */
    private static final String BEARER_TOKEN = "[\\w.~+/-]+=*";

    record Key(
            @DefaultValue("") String secret,
            @DefaultValue("read") Role role) {
        @Override
        public String toString() {
            return "a key to " + role;
        }
    }

    /**
     * An identity provider.
     *
     * @param audience what a token's {@code aud} must hold, so that one made for another service is refused
     * @param jwkSetUri where its signing keys are; by default the issuer is asked
     * @param rolesClaim the claim, with dots for nesting, that is searched for roles besides {@code scope}
     */
    record Oidc(
            @DefaultValue("") String issuer,
            @DefaultValue("pressrun") String audience,
            @DefaultValue("") String jwkSetUri,
            @DefaultValue("roles") String rolesClaim) {

        Oidc {
            if (!issuer.matches("https?://.+")) {
                throw new IllegalArgumentException("set pressrun.access.oidc.issuer to the identity provider's URL");
            }
        }
    }

    AccessSettings {
        keys.forEach((name, key) -> {
            String setting = "pressrun.access.keys." + name + ".secret";
            if (key.secret().length() < SHORTEST_SECRET || !key.secret().matches(BEARER_TOKEN)) {
                throw new IllegalArgumentException(setting + " needs at least " + SHORTEST_SECRET
                        + " letters, digits or marks of -._~+/ ; 'openssl rand -hex 32' makes one");
            }
            if (keys.values().stream()
                            .filter(other -> other.secret().equals(key.secret()))
                            .count()
                    > 1) {
                throw new IllegalArgumentException(setting + " is also the secret of another key");
            }
        });
    }

    boolean hasCredentials() {
        return !keys.isEmpty() || oidc != null;
    }
}
