package dev.pressrun.scheduler.monitoring;

import dev.pressrun.scheduler.duty.Duty;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Component;

/**
 * Publishes what is read from the database. It is read in the background, so that a scrape never waits for it. While it
 * cannot be read the series are absent: old figures would hide the outage.
 */
@Component
final class Gauges {
    private static final Duration INTERVAL = Duration.ofSeconds(2);

    private final MeterRegistry registry;
    private final List<Source> sources;
    private final Map<Series, Shown> shown = new HashMap<>();

    /** Reads some of the series. One that it no longer gives is removed. */
    interface Source {
        List<Reading> read();
    }

    private record Series(String meter, Tags labels) {}

    private record Shown(Gauge gauge, AtomicReference<Double> value) {}

    Gauges(MeterRegistry registry, List<Source> sources) {
        this.registry = registry;
        this.sources = sources;
        refresh();
    }

    @Bean
    Duty measuring() {
        return Duty.every(INTERVAL, "gauges", this::refresh);
    }

    void refresh() {
        List<Reading> readings = new ArrayList<>();
        try {
            sources.forEach(source -> readings.addAll(source.read()));
        } finally {
            show(readings);
        }
    }

    private void show(List<Reading> readings) {
        Set<Series> gone = new HashSet<>(shown.keySet());
        for (Reading reading : readings) {
            Series series = new Series(reading.meter(), reading.labels());
            shown.computeIfAbsent(series, absent -> register(reading)).value().set(reading.value());
            gone.remove(series);
        }
        gone.stream().map(shown::remove).forEach(old -> registry.remove(old.gauge()));
    }

    private Shown register(Reading first) {
        AtomicReference<Double> value = new AtomicReference<>(first.value());
        return new Shown(
                Gauge.builder(first.meter(), value::get).tags(first.labels()).register(registry), value);
    }
}
