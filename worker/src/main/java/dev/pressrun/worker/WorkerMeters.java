package dev.pressrun.worker;

import com.github.benmanes.caffeine.cache.Cache;
import dev.pressrun.common.message.Lane;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestFile;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The worker's meters. Every series exists from the start, and no label comes from a run. */
final class WorkerMeters {
    private static final Duration[] BUCKETS = LongStream.of(10, 50, 250, 1_000, 2_500, 5_000, 15_000, 60_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;

    /** The parts of a job that take time. Uploads overlap with rendering, and count as part of it. */
    enum Stage {
        TEMPLATE,
        RENDER,
        COMMIT
    }

    WorkerMeters(MeterRegistry registry) {
        this.registry = registry;
        Stream.of(Lane.values()).forEach(this::timer);
        Stream.of(Stage.values()).forEach(this::timer);
        Stream.of(Format.values()).forEach(format -> documents(format.id()));
    }

    <T> T job(Lane lane, Supplier<T> work) {
        return Objects.requireNonNull(timer(lane).record(work));
    }

    <T> T stage(Stage stage, Supplier<T> work) {
        return Objects.requireNonNull(timer(stage).record(work));
    }

    void made(List<ManifestEntry> entries) {
        entries.stream()
                .flatMap(entry -> entry.files().stream())
                .distinct()
                .collect(Collectors.groupingBy(ManifestFile::format, Collectors.counting()))
                .forEach((format, count) -> documents(format).increment(count.doubleValue()));
    }

    void watch(Cache<?, ?> templates) {
        FunctionCounter.builder("pressrun.template.cache", templates, cache ->
                        (double) cache.stats().hitCount())
                .tag("result", "hit")
                .register(registry);
        FunctionCounter.builder("pressrun.template.cache", templates, cache ->
                        (double) cache.stats().missCount())
                .tag("result", "miss")
                .register(registry);
    }

    void watch(Lane lane, Engine engine) {
        Gauge.builder("pressrun.office.processes", () -> engine.officeStatistics()
                        .running())
                .tag("lane", lane.id())
                .register(registry);
        FunctionCounter.builder("pressrun.office.starts", engine, it ->
                        (double) it.officeStatistics().starts())
                .tag("lane", lane.id())
                .register(registry);
        FunctionCounter.builder("pressrun.batching.fallbacks", engine, it ->
                        (double) it.pressStatistics().fallBacks())
                .tag("lane", lane.id())
                .register(registry);
    }

    private Counter documents(String format) {
        return registry.counter("pressrun.documents", "format", format);
    }

    private Timer timer(Lane lane) {
        return timer("pressrun.job.duration", "lane", lane.id());
    }

    private Timer timer(Stage stage) {
        return timer("pressrun.stage.duration", "stage", stage.name().toLowerCase(Locale.ROOT));
    }

    private Timer timer(String name, String label, String value) {
        return Timer.builder(name)
                .tag(label, value)
                .serviceLevelObjectives(BUCKETS)
                .register(registry);
    }
}
