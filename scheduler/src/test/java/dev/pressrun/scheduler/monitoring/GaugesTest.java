package dev.pressrun.scheduler.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import org.junit.jupiter.api.Test;

class GaugesTest {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private Gauges.Source source = () -> List.of(reading("a", 1), reading("b", 2));
    private final Gauges gauges = new Gauges(registry, List.of(() -> source.read()));

    @Test
    void aDeletedScheduleTakesItsSeriesWithIt() {
        source = () -> List.of(reading("b", Double.POSITIVE_INFINITY));
        gauges.refresh();

        assertThat(registry.scrape()).contains("left{schedule=\"b\"} +Inf").doesNotContain("\"a\"");
    }

    @Test
    void seriesAreAbsentWhileTheyCannotBeRead() {
        Gauges.Source working = source;
        source = () -> {
            throw new IllegalStateException("away");
        };

        assertThatIllegalStateException().isThrownBy(gauges::refresh);
        assertThat(registry.scrape()).doesNotContain("left{");

        source = working;
        gauges.refresh();
        assertThat(registry.scrape()).contains("left{schedule=\"a\"} 1.0");
    }

    private static Reading reading(String schedule, double value) {
        return new Reading("left", "schedule", schedule, value);
    }
}
