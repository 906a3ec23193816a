package dev.pressrun.scheduler.runs;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunSettingsTest {

    @ParameterizedTest
    @CsvSource({"0, PT1M, , max-attempts", "8, PT0S, , lost-after", "8, PT1M, PT0S, retention"})
    void aValueThatWouldSpoilEveryRunIsRefusedByName(int attempts, Duration lost, Duration kept, String name) {
        assertThatThrownBy(() -> new RunSettings(0, attempts, Duration.ZERO, lost, kept))
                .hasMessageStartingWith("pressrun.runs." + name);
    }
}
