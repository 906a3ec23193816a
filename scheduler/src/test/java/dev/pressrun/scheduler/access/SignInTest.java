package dev.pressrun.scheduler.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SignInTest {

    private static final String KEY = "a-submitting-key-of-the-test";
    private static final String HOST = "Host: scheduler.example";
    private static final String OWN_ORIGIN = "Origin: https://scheduler.example";

    private static GuardedServer server;

    @BeforeAll
    static void start() {
        server = GuardedServer.with(
                Map.of("pressrun.access.keys.clerk.secret", KEY, "pressrun.access.keys.clerk.role", "submit"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aStrangerIsLedToSignInAndSeesNothingElse() {
        assertThat(server.send("GET /console/workers", HOST).text())
                .contains("Location: /console/sign-in?next=%2Fconsole%2Fworkers");
        assertThat(server.send("GET /console/sign-in", HOST).status()).isEqualTo(200);
        assertThat(server.send("POST /console/drafts", HOST, OWN_ORIGIN).status())
                .isEqualTo(401);
    }

    @Test
    void theCookieGivesTheKeysRoleWithoutHoldingTheKey() {
        assertThat(signIn("/").text())
                .contains("HttpOnly", "Secure", "SameSite=Lax")
                .doesNotContain(KEY);
        assertThat(server.send("GET /api/v1/runs", HOST, cookie()).status()).isEqualTo(200);
        assertThat(server.send("POST /console/runs/1/pause", HOST, OWN_ORIGIN, cookie())
                        .status())
                .isEqualTo(200);
        assertThat(server.send("POST /console/templates", HOST, OWN_ORIGIN, cookie())
                        .status())
                .isEqualTo(403);
    }

    @Test
    void withACookieOnlyOurOwnPagesChangeAnything() {
        for (String from :
                List.of("Origin: https://other.example", "Origin: null", "Sec-Fetch-Site: same-site", "Accept: */*")) {
            assertThat(server.send("POST /api/v1/runs/1/cancel", HOST, from, cookie())
                            .status())
                    .as(from)
                    .isEqualTo(403);
            assertThat(server.send("POST /console/sign-in?key=" + KEY, HOST, from)
                            .status())
                    .as(from)
                    .isEqualTo(403);
        }
    }

    @Test
    void signingInLeadsOnlyToOurOwnPages() {
        assertThat(signIn("//other.example").text()).contains("Location: /\r\n");
    }

    @Test
    void aPassEndsAndCannotBeProlonged() {
        ApiKeys keys = new ApiKeys(Map.of("clerk", new AccessSettings.Key(KEY, Role.READ)));
        String pass = keys.pass(KEY, Instant.ofEpochSecond(100)).orElseThrow();

        assertThat(keys.holder(pass, Instant.ofEpochSecond(99))).isPresent();
        assertThat(keys.holder(pass, Instant.ofEpochSecond(101))).isEmpty();
        assertThat(keys.holder("9" + pass, Instant.ofEpochSecond(101))).isEmpty();
    }

    private static GuardedServer.Answer signIn(String next) {
        return server.send("POST /console/sign-in?key=" + KEY + "&next=" + next, HOST, OWN_ORIGIN);
    }

    private static String cookie() {
        return signIn("/").text().replaceFirst("(?s).*Set-(Cookie: [^;]+).*", "$1");
    }
}
