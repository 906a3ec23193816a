package dev.pressrun.scheduler.notices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.scheduler.http.Refusal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookSettingsTest {
    private final WebhookSettings settings =
            new WebhookSettings(List.of("hooks.example", "build.example:8443"), "whsec_AQID", 1, Duration.ZERO);

    @ParameterizedTest
    @ValueSource(strings = {"https://HOOKS.example/a?b", "http://hooks.example:80", "https://build.example:8443/"})
    void allowsTheOperatorsHosts(String url) {
        assertThat(settings.allowed(url)).hasToString(url);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://hooks.example.other.example/",
                "https://hooks.example@other.example/",
                "https://other.example/hooks.example",
                "https://hooks.example:8443/",
                "https://build.example/",
                "ftp://hooks.example/",
                "hooks.example",
                "https://hooks.example\\@other.example/"
            })
    void refusesEveryOtherAddress(String url) {
        assertThatThrownBy(() -> settings.allowed(url)).isInstanceOf(Refusal.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"whsec_", "whsec_AQIDB", "whsec_not base64"})
    void refusesASecretThatCouldSignNothing(String secret) {
        assertThatThrownBy(() -> new WebhookSettings(List.of("hooks.example"), secret, 1, Duration.ZERO))
                .hasMessageContaining("pressrun.webhooks.secret");
    }

    @Test
    void decodesAnEncodedSecretAndNeverShowsIt() {
        assertThat(settings.key()).containsExactly(1, 2, 3);
        assertThat(settings.toString()).doesNotContain("AQID");
    }
}
