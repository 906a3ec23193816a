package dev.pressrun.scheduler.jobs;

import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestEntry.Status;
import dev.pressrun.engine.problem.Code;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Counts the jobs and records that this scheduler has settled. */
@Component
final class JobMeters {
    private final MeterRegistry registry;
    private final Counter retried;
    private final Counter republished;

    JobMeters(MeterRegistry registry) {
        this.registry = registry;
        this.retried = registry.counter("pressrun.job.retries", "cause", "fault");
        this.republished = registry.counter("pressrun.job.retries", "cause", "lost");
        Stream.of(Status.values()).forEach(this::records);
        Stream.of(Code.values()).forEach(this::failures);
    }

    void counted(List<ManifestEntry> entries) {
        entries.stream()
                .collect(Collectors.groupingBy(ManifestEntry::status, Collectors.counting()))
                .forEach((status, count) -> records(status).increment(count.doubleValue()));
        entries.stream()
                .filter(entry -> entry.status() == Status.FAILED)
                .forEach(entry -> failures(entry.problems().get(0).code()).increment());
    }

    void skipped(long records) {
        records(Status.SKIPPED).increment((double) records);
    }

    void retried() {
        retried.increment();
    }

    void republished() {
        republished.increment();
    }

    private Counter records(Status status) {
        return registry.counter("pressrun.records", "outcome", status.id());
    }

    private Counter failures(Code code) {
        return registry.counter("pressrun.failures", "code", code.id());
    }
}
