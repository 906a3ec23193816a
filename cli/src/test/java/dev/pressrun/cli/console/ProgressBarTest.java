package dev.pressrun.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressBarTest {

    @Test
    void theLineShowsShareFailuresRateAndTimeLeft() {
        assertThat(ProgressBar.line(2_500, 3, 10_000, Duration.ofSeconds(25)))
                .isEqualTo("[######..................] 2,500 of 10,000, 3 failed, 100 a second, 1:15 left");
    }

    @Test
    void withoutATotalItOnlyCounts() {
        assertThat(ProgressBar.line(40, 0, -1, Duration.ofSeconds(2))).isEqualTo("40 records, 20 a second");
    }

    @Test
    void aSlowRateKeepsADecimal() {
        assertThat(ProgressBar.line(2, 0, -1, Duration.ofSeconds(5))).endsWith(", 0.4 a second");
    }

    @Test
    void aTerminalEndsOnTheLastCount() throws InterruptedException {
        var shown = new StringWriter();
        try (var bar = new ProgressBar(new PrintWriter(shown), true)) {
            Thread.sleep(150);
            bar.update(1, 0, 2);
            bar.update(2, 0, 2);
        }

        assertThat(shown.toString()).matches("\r.* 1 of 2.*\r.* 2 of 2.*\n");
    }
}
