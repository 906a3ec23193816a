package dev.pressrun.scheduler.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiKeysTest {
    private static final String READER = "reader-0123456789abcdef";
    private static final String SUBMITTER = "submitter-0123456789abcdef";
    private static final String ADMIN = "admin-0123456789abcdef";

    @AutoClose
    private static final GuardedServer SERVER = GuardedServer.with(Map.of(
            "pressrun.access.keys.dashboard.secret", READER,
            "pressrun.access.keys.billing.secret", SUBMITTER,
            "pressrun.access.keys.billing.role", "submit",
            "pressrun.access.keys.operator.secret", ADMIN,
            "pressrun.access.keys.operator.role", "admin"));

    @ParameterizedTest
    @CsvSource({
        "GET /api/v1/runs,                 200, 200",
        "GET /api/v1/runs/r/outputs/a.pdf, 200, 200",
        "GET /actuator/prometheus,         200, 200",
        "POST /api/v1/runs,                403, 200",
        "POST /api/v1/runs/r/cancel,       403, 200",
        "POST /api/v1/events,              403, 200",
        "POST /api/v1/inspections,         403, 200",
        "POST /api/v1/templates/t,         403, 403",
        "PUT /api/v1/schedules/s,          403, 403",
        "POST /api/v1/schedules/s/pause,   403, 403",
        "DELETE /api/v1/runs/r,            403, 403",
        "GET /actuator/env,                403, 403",
        "POST /a/route/yet/to/come,        403, 403"
    })
    void eachRoleReachesItsRoutesAndNoOthers(String request, int reader, int submitter) {
        assertThat(SERVER.send(request, "Host: localhost").status()).isEqualTo(401);
        assertThat(SERVER.ask(request, READER).status()).isEqualTo(reader);
        assertThat(SERVER.ask(request, SUBMITTER).status()).isEqualTo(submitter);
        assertThat(SERVER.ask(request, ADMIN).status()).isEqualTo(200);
    }

    @Test
    void probesNeedNoKey() {
        assertThat(SERVER.send("GET /actuator/health/readiness", "Host: pod.example")
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"admin-0123456789abcde", "admin-0123456789abcdefg", "ADMIN-0123456789ABCDEF", "a.b.c", "a b"})
    void aWrongKeyIsRefusedWithoutBeingQuoted(String key) {
        var answer = SERVER.ask("GET /api/v1/runs", key);

        assertThat(answer.status()).isEqualTo(401);
        assertThat(answer.text())
                .contains("WWW-Authenticate: Bearer", "application/problem+json")
                .doesNotContain(key, "Set-Cookie");
    }

    @Test
    void aKeyInTheAddressIsNotTaken() {
        assertThat(SERVER.send("GET /api/v1/runs?access_token=" + ADMIN, "Host: localhost")
                        .status())
                .isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../api/v1/runs", "%2e%2e/%2e%2e/api/v1/runs", "..;/..;/api/v1/runs"})
    void theOpenHealthPathLeadsNowhereElse(String rest) {
        assertThat(SERVER.send("GET /actuator/health/" + rest, "Host: localhost")
                        .status())
                .isIn(400, 401);
    }

    @Test
    void aRefusalNamesTheRoleThatIsNeeded() {
        assertThat(SERVER.ask("POST /api/v1/runs", READER).text()).contains("needs the role submit");
    }

    @Test
    void aWeakOrSharedSecretStopsTheStart() {
        assertThatThrownBy(() -> GuardedServer.with(Map.of("pressrun.access.keys.a.secret", "letmein")))
                .rootCause()
                .hasMessageContaining("pressrun.access.keys.a.secret needs at least 20")
                .hasMessageNotContaining("letmein");
        assertThatThrownBy(() -> GuardedServer.with(
                        Map.of("pressrun.access.keys.a.secret", ADMIN, "pressrun.access.keys.b.secret", ADMIN)))
                .rootCause()
                .hasMessageContaining("also the secret of another key");
    }

    @Test
    void aMisspeltSettingStopsTheStartAndDoesNotLeaveTheDoorOpen() {
        assertThatThrownBy(() -> GuardedServer.with(Map.of("pressrun.access.key.a.secret", ADMIN)))
                .rootCause()
                .hasMessageContaining("pressrun.access.key.a.secret");
    }
}
