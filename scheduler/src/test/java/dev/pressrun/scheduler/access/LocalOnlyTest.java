package dev.pressrun.scheduler.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class LocalOnlyTest {
    @AutoClose
    private static final GuardedServer SERVER = GuardedServer.with(Map.of());

    @ParameterizedTest
    @ValueSource(strings = {"localhost", "LOCALHOST:8080", "127.0.0.1:9", "[::1]:8080"})
    void aCallerOnThisMachineMayDoAnything(String host) {
        assertThat(SERVER.send("DELETE /api/v1/schedules/x", "Host: " + host).status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.example", "localhost.shop.example", "127.0.0.1.shop.example:8080", "192.0.2.1"})
    void aForeignHostIsRefused(String host) {
        var answer = SERVER.send("GET /api/v1/runs", "Host: " + host, "X-Forwarded-Host: localhost");

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.text()).contains("application/problem+json", "pressrun.access.keys");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://shop.example", "null", "http://localhost:3000", "http://localhost:8080.example"})
    void aPageOfAnotherOriginIsRefused(String origin) {
        assertThat(SERVER.send("POST /api/v1/runs", "Host: localhost:8080", "Origin: " + origin)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aPageOfItsOwnIsLetIn() {
        assertThat(SERVER.send("POST /api/v1/runs", "Host: localhost:8080", "Origin: http://localhost:8080")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aDocumentsNameMayHoldAPercentSignAndASemicolon() {
        assertThat(SERVER.send("GET /api/v1/runs/r/outputs/10%25%3B%20off.pdf", "Host: localhost")
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", ""})
    void withoutCredentialsItDoesNotListenBeyondLoopback(String address) {
        assertThatThrownBy(() -> guard(Map.of("server.address", address)))
                .hasMessageContainingAll("server.address", "pressrun.access.keys");
    }

    @Test
    void norDoesASeparateManagementPort() {
        assertThatThrownBy(() -> guard(Map.of("server.address", "127.0.0.1", "management.server.port", "9090")))
                .hasMessageContaining("management.server.address");
    }

    private static LocalOnly guard(Map<String, Object> settings) {
        var environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("test", settings));
        return new LocalOnly(environment);
    }
}
