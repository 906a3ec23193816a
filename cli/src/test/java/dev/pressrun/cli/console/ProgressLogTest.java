package dev.pressrun.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ProgressLogTest {

    @Test
    void aLogGetsNoLineTwiceAndNoRateFromWorkThatWasDoneBefore() throws InterruptedException {
        var shown = new StringWriter();
        try (var bar = new ProgressBar(new PrintWriter(shown), false)) {
            bar.startFrom(99_990);
            Thread.sleep(5_050);
            bar.update(100_000, 0, 100_000);
            bar.update(100_000, 0, 100_000);
        }

        assertThat(shown.toString()).matches(".* 100,000 of 100,000, \\d\\.\\d a second\\R");
    }

    @Test
    void aRateThatWouldReadAsNoughtIsLeftOut() {
        assertThat(ProgressBar.line(1, 0, 2, Duration.ofMinutes(1))).endsWith("1 of 2, 1:00 left");
    }
}
