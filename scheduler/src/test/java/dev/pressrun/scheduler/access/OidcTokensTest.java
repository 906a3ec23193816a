package dev.pressrun.scheduler.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class OidcTokensTest {
    private static HttpServer provider;
    private static String issuer;
    private static RSAKey key;
    private static GuardedServer server;

    @BeforeAll
    static void startAProviderAndAServerThatTrustsIt() throws Exception {
        key = new RSAKeyGenerator(2048).keyID("one").generate();
        provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuer = "http://127.0.0.1:" + provider.getAddress().getPort();
        serve("/keys", new JWKSet(key).toString());
        serve(
                "/.well-known/openid-configuration",
                "{\"issuer\":\"%1$s\",\"jwks_uri\":\"%1$s/keys\"}".formatted(issuer));
        provider.start();
        server = GuardedServer.with(
                Map.of("pressrun.access.oidc.issuer", issuer, "pressrun.access.oidc.roles-claim", "realm.roles"));
    }

    @AfterAll
    static void stop() {
        server.close();
        provider.stop(0);
    }

    @Test
    void aScopeGivesItsRoleAndTheLesserOnes() throws Exception {
        String token = signed(claims().claim("scope", "openid pressrun.submit"), key);

        assertThat(server.ask("GET /api/v1/runs", token).status()).isEqualTo(200);
        assertThat(server.ask("POST /api/v1/runs", token).status()).isEqualTo(200);
        assertThat(server.ask("PUT /api/v1/schedules/s", token).status()).isEqualTo(403);
    }

    @Test
    void rolesAreFoundInANestedClaim() throws Exception {
        String token = signed(claims().claim("realm", Map.of("roles", List.of("pressrun.admin"))), key);

        assertThat(server.ask("PUT /api/v1/schedules/s", token).status()).isEqualTo(200);
    }

    @Test
    void anotherApplicationsAdminIsNobodyHere() throws Exception {
        String token = signed(claims().claim("scope", "admin read"), key);

        assertThat(server.ask("GET /api/v1/runs", token).status()).isEqualTo(403);
    }

    @Test
    void aTokenMustBeSignedCurrentAndMeantForUs() throws Exception {
        Map<String, String> tokens = Map.of(
                "expired", signed(admin().claim("exp", Instant.now().getEpochSecond() - 600), key),
                "everlasting", signed(admin().claim("exp", null), key),
                "for another service", signed(admin().audience("payroll"), key),
                "for nobody", signed(admin().claim("aud", null), key),
                "from another issuer", signed(admin().issuer(issuer + "/other"), key),
                "signed by another key",
                        signed(admin(), new RSAKeyGenerator(2048).keyID("one").generate()),
                "unsigned", new PlainJWT(admin().build()).serialize());

        assertThat(server.ask("GET /api/v1/runs", signed(admin(), key)).status())
                .isEqualTo(200);
        assertThat(tokens).allSatisfy((kind, token) -> assertThat(
                        server.ask("GET /api/v1/runs", token).status())
                .as(kind)
                .isEqualTo(401));
    }

    @Test
    void whileTheProviderHasNoKeysTokensWaitAndApiKeysWork() throws Exception {
        String secret = "0123456789abcdef0123456789";
        try (var waiting = GuardedServer.with(Map.of(
                "pressrun.access.oidc.issuer", issuer,
                "pressrun.access.oidc.jwk-set-uri", issuer + "/later",
                "pressrun.access.keys.a.secret", secret))) {
            String token = signed(admin(), key);

            assertThat(waiting.ask("GET /api/v1/runs", token).status()).isEqualTo(503);
            assertThat(waiting.ask("GET /api/v1/runs", secret).status()).isEqualTo(200);

            serve("/later", new JWKSet(key).toString());
            assertThat(waiting.ask("GET /api/v1/runs", token).status()).isEqualTo(200);
        }
    }

    private static JWTClaimsSet.Builder claims() {
        return new JWTClaimsSet.Builder()
                .issuer(issuer)
                .subject("billing")
                .audience("pressrun")
                .claim("exp", Instant.now().getEpochSecond() + 600);
    }

    private static JWTClaimsSet.Builder admin() {
        return claims().claim("scope", "pressrun.admin");
    }

    private static String signed(JWTClaimsSet.Builder claims, RSAKey with) throws JOSEException {
        JWSHeader header = new JWSHeader.Builder(JWSAlgorithm.RS256)
                .keyID(with.getKeyID())
                .type(new JOSEObjectType("at+jwt"))
                .build();
        var token = new SignedJWT(header, claims.build());
        token.sign(new RSASSASigner(with));
        return token.serialize();
    }

    private static void serve(String path, String json) {
        provider.createContext(path, exchange -> {
            byte[] body = json.getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }
}
