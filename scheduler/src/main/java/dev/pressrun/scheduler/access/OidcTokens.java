package dev.pressrun.scheduler.access;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;
import org.springframework.security.oauth2.server.resource.authentication.JwtAuthenticationToken;

/** Knows a caller by a token that the identity provider has signed. The provider is first asked when a token comes. */
final class OidcTokens {
    private final AccessSettings.Oidc settings;
    private final JwtDecoder decoder;

    OidcTokens(AccessSettings.Oidc settings) {
        this.settings = settings;
        this.decoder = new SupplierJwtDecoder(() -> decoder(settings));
    }

    private static JwtDecoder decoder(AccessSettings.Oidc settings) {
        NimbusJwtDecoder decoder = (settings.jwkSetUri().isEmpty()
                        ? NimbusJwtDecoder.withIssuerLocation(settings.issuer())
                        : NimbusJwtDecoder.withJwkSetUri(settings.jwkSetUri()).discoverJwsAlgorithms())
                .build();
        // Not Spring's default set, which refuses the type "at+jwt" of RFC 9068 and accepts a token that never expires.
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                new JwtTimestampValidator(),
                new JwtClaimValidator<Instant>("exp", Objects::nonNull),
                new JwtIssuerValidator(settings.issuer()),
                new JwtAudienceValidator(settings.audience())));
        return decoder;
    }

    Authentication caller(String token) {
        Jwt jwt;
        try {
            jwt = decoder.decode(token);
        } catch (BadJwtException e) {
            throw new BadCredentialsException("the token is not valid", e);
        } catch (RuntimeException e) {
            throw new AuthenticationServiceException(
                    "the signing keys of " + settings.issuer() + " are not to be had", e);
        }
        return new JwtAuthenticationToken(jwt, authorities(jwt.getClaims()));
    }

    private List<GrantedAuthority> authorities(Map<String, Object> claims) {
        Set<String> granted = Stream.of("scope", "scp", settings.rolesClaim())
                .flatMap(claim -> words(lookUp(claims, claim)))
                .collect(Collectors.toSet());
        return Arrays.stream(Role.values())
                .filter(role -> granted.contains(role.authority()))
                .max(Comparator.naturalOrder())
                .map(Role::withLesser)
                .orElse(List.of());
    }

    /** A claim's own name may have dots too, as those that are URLs do. */
    private static @Nullable Object lookUp(Map<?, ?> claims, String path) {
        int dot = path.indexOf('.');
        return dot > 0 && claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner
                ? lookUp(inner, path.substring(dot + 1))
                : claims.get(path);
    }

    private static Stream<String> words(@Nullable Object claim) {
        if (claim instanceof Collection<?> list) {
            return list.stream().map(String::valueOf);
        }
        return claim instanceof String text ? Stream.of(text.split(" ", -1)) : Stream.empty();
    }
}
