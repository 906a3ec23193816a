package dev.pressrun.scheduler.access;

import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;

/** Finds who is behind a bearer token: an API key first, then the identity provider. */
final class Callers implements AuthenticationManager {
    private static final String SIGNED_TOKEN = "[^.]+\\.[^.]+\\.[^.]+";

    private final ApiKeys keys;
    private final @Nullable OidcTokens oidc;

    Callers(AccessSettings settings) {
        AccessSettings.Oidc provider = settings.oidc();
        this.keys = new ApiKeys(settings.keys());
        this.oidc = provider == null ? null : new OidcTokens(provider);
    }

    ApiKeys keys() {
        return keys;
    }

    @Override
    public Authentication authenticate(Authentication bearer) {
        String token = String.valueOf(bearer.getCredentials());
        return keys.caller(token).orElseGet(() -> {
            if (oidc == null || !token.matches(SIGNED_TOKEN)) {
                throw new BadCredentialsException("no such key");
            }
            return oidc.caller(token);
        });
    }
}
