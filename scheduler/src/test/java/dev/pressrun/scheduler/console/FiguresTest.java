package dev.pressrun.scheduler.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class FiguresTest {

    @Test
    void failuresThatDifferOnlyInTheirValuesShareACause() {
        List<Causes.Cause> causes = Causes.group(List.of(
                failure(1, "\"age\" must be a number, not \"old\""),
                failure(2, "\"fee\" must be a number, not \"free\""),
                failure(3, "\"fee\" must be a number, not \"9 or 10\"")));

        assertThat(causes).extracting(Causes.Cause::numbers).containsExactly(List.of("2", "3"), List.of("1"));
        assertThat(causes.get(0).message()).isEqualTo("\"fee\" must be a number, not \"free\"");
        assertThat(causes.get(0).place()).isEqualTo("config.yml");
    }

    @Test
    void theChartSpreadsAJobOverItsTime() {
        Throughput.Chart chart =
                Throughput.chart(List.of(new Throughput.Stretch(1, 3, 80)), Instant.EPOCH, Instant.ofEpochSecond(3));

        assertThat(chart.top()).isEqualTo("40");
        assertThat(chart.bars()).extracting(Throughput.Bar::height).containsExactly(0.0, 100.0, 100.0, 0.0);
    }

    private static Causes.Failure failure(long record, String message) {
        return new Causes.Failure(
                record, "value-invalid", "record " + record + " (a (1).csv, line 9): " + message + "\n  config.yml");
    }
}
