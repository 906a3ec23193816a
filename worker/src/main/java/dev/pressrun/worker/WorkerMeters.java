package dev.pressrun.worker;

import com.github.benmanes.caffeine.cache.Cache;
import dev.pressrun.common.message.Lane;
import dev.pressrun.common.telemetry.Stage;
import dev.pressrun.common.telemetry.Stages;
import dev.pressrun.common.telemetry.Tracing;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestEntry.Status;
import dev.pressrun.engine.office.OfficeStatistics;
import dev.pressrun.engine.pdf.PressStatistics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.SpanKind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The worker's meters. Every series exists from the start, and no label comes from a run. */
final class WorkerMeters implements AutoCloseable {
    private final MeterRegistry registry;
    private final Stages stages;
    private final Tracing tracing;

    /** Those that read this worker's own objects. The registry may be a scheduler's, which outlives the worker. */
    private final List<Meter> watching = new ArrayList<>();

    WorkerMeters(MeterRegistry registry, Stages stages, Tracing tracing) {
        this.registry = registry;
        this.stages = stages;
        this.tracing = tracing;
        Stream.of(Lane.values()).forEach(this::timer);
        for (Format format : Format.values()) {
            Stream.of(Status.values()).forEach(outcome -> documents(format.id(), outcome));
        }
    }

    <T> T job(Lane lane, Supplier<T> work) {
        return Objects.requireNonNull(timer(lane).record(() -> tracing.span("job", SpanKind.CONSUMER, work::get)));
    }

    <T> T stage(Stage stage, Supplier<T> work) {
        return stages.pass(stage, work);
    }

    <T> T upload(Supplier<T> work) {
        return Objects.requireNonNull(stages.timer(Stage.UPLOAD).record(work));
    }

    void queued(Duration wait) {
        stages.timer(Stage.QUEUE).record(wait);
    }

    /** A record that gave no file counts once in each format that was asked for. */
    void made(List<Format> asked, List<ManifestEntry> entries) {
        entries.stream().flatMap(entry -> entry.files().stream()).distinct().forEach(file -> documents(
                        file.format(), Status.RENDERED)
                .increment());
        entries.stream()
                .filter(entry -> entry.status() != Status.RENDERED)
                .forEach(entry -> asked.forEach(
                        format -> documents(format.id(), entry.status()).increment()));
    }

    /** The cache is weighed in kilobytes. */
    void watch(Cache<?, ?> templates) {
        counter("pressrun.template.cache", Tags.of("result", "hit"), templates, cache ->
                (double) cache.stats().hitCount());
        counter("pressrun.template.cache", Tags.of("result", "miss"), templates, cache ->
                (double) cache.stats().missCount());
        gauge(
                "pressrun.template.memory.bytes",
                Tags.empty(),
                () -> 1024
                        * templates
                                .policy()
                                .eviction()
                                .orElseThrow()
                                .weightedSize()
                                .orElseThrow());
    }

    void watch(Lane lane, Engine engine) {
        Tags tags = Tags.of("lane", lane.id());
        OfficeStatistics office = engine.officeStatistics();
        office.onConversion(stages.timer(Stage.CONVERT)::record);
        gauge("pressrun.office.capacity", tags, office::capacity);
        gauge("pressrun.office.processes", tags, office::running);
        gauge("pressrun.office.busy", tags, office::busy);
        gauge("pressrun.office.waiting", tags, office::waiting);
        counter("pressrun.office.starts", tags, office, it -> (double) it.starts());
        counter("pressrun.office.restarts", tags.and("cause", "crash"), office, it -> (double) it.crashes());
        counter("pressrun.office.restarts", tags.and("cause", "timeout"), office, it -> (double) it.timeouts());

        PressStatistics press = engine.pressStatistics();
        counter("pressrun.batching.documents", tags.and("route", "batched"), press, it -> (double) it.batched());
        counter("pressrun.batching.documents", tags.and("route", "alone"), press, it -> (double) it.alone());
        counter("pressrun.batching.fallbacks", tags, press, it -> (double) it.fallBacks());
    }

    @Override
    public void close() {
        watching.forEach(registry::remove);
    }

    private void gauge(String name, Tags tags, Supplier<Number> value) {
        watching.add(Gauge.builder(name, value).tags(tags).register(registry));
    }

    private <T> void counter(String name, Tags tags, T source, ToDoubleFunction<T> count) {
        watching.add(FunctionCounter.builder(name, source, count).tags(tags).register(registry));
    }

    private Counter documents(String format, Status outcome) {
        return registry.counter("pressrun.documents", "format", format, "outcome", outcome.id());
    }

    private Timer timer(Lane lane) {
        return Stages.histogram("pressrun.job.duration").tag("lane", lane.id()).register(registry);
    }
}
