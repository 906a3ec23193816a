package dev.pressrun.common.telemetry;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.SpanKind;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** A histogram for each stage. */
public final class Stages {
    private static final Duration[] BUCKETS = LongStream.of(
                    5, 10, 25, 50, 100, 250, 500, 1_000, 2_000, 5_000, 10_000, 30_000, 120_000, 600_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);

    private final Map<Stage, Timer> timers = new EnumMap<>(Stage.class);
    private final Tracing tracing;

    public Stages(MeterRegistry registry, Tracing tracing) {
        this.tracing = tracing;
        for (Stage stage : Stage.values()) {
            timers.put(
                    stage,
                    histogram("pressrun.stage.duration")
                            .tag("stage", stage.id())
                            .register(registry));
        }
    }

    /** A timer with the buckets that all of ours share. */
    public static Timer.Builder histogram(String name) {
        return Timer.builder(name).serviceLevelObjectives(BUCKETS);
    }

    /** Times the work, and gives it a span. */
    public <T> T pass(Stage stage, Supplier<T> work) {
        Timer.Sample start = Timer.start();
        try {
            return tracing.span(stage.id(), SpanKind.INTERNAL, work::get);
        } finally {
            start.stop(timer(stage));
        }
    }

    /** For a stage that is too frequent for a span, or that is timed elsewhere. */
    public Timer timer(Stage stage) {
        return Objects.requireNonNull(timers.get(stage));
    }
}
