package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.message.Lane;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestEntry.Status;
import dev.pressrun.engine.problem.Code;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The meters of jobs and records. Counters are this scheduler's own; gauges read the shared database. */
@Component
final class JobMeters {
    private static final String BACKLOG = """
            from jobs j join runs r on r.id = j.run
            where j.ended_at is null and r.state = 'running' and (r.event_id is not null) =\s""";

    private final MeterRegistry registry;
    private final JdbcClient database;
    private final Counter retried;
    private final Counter republished;

    JobMeters(MeterRegistry registry, JdbcClient database) {
        this.registry = registry;
        this.database = database;
        this.retried = registry.counter("pressrun.job.retries", "cause", "fault");
        this.republished = registry.counter("pressrun.job.retries", "cause", "lost");
        Stream.of(Status.values()).forEach(this::records);
        Stream.of(Code.values()).forEach(this::failures);
        gauge("pressrun.workers", "select count(*) from workers where " + Workers.ALIVE)
                .register(registry);
        for (Lane lane : Lane.values()) {
            String jobs = BACKLOG + (lane == Lane.EVENT);
            gauge("pressrun.jobs.backlog", "select count(*) " + jobs)
                    .tag("lane", lane.id())
                    .register(registry);
            gauge("pressrun.jobs.oldest", "select coalesce(extract(epoch from now() - min(j.published_at)), 0) " + jobs)
                    .tag("lane", lane.id())
                    .baseUnit("seconds")
                    .register(registry);
        }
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

    private Gauge.Builder<?> gauge(String name, String query) {
        return Gauge.builder(name, () -> database.sql(query).query(Double.class).single());
    }
}
