package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobMessage;
import dev.pressrun.common.message.Lane;
import dev.pressrun.common.message.Wire;
import dev.pressrun.common.telemetry.TraceParent;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.http.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

/**
 * Publishes jobs. Each run has only a few in the queue at a time, so a small run never waits behind the whole of a large
 * one, and pausing takes hold within seconds.
 */
@Component
final class Dispatcher {
    private static final int SMALLEST_WINDOW = 4;

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Brokers brokers;
    private final Workers workers;

    private record Due(
            Lane lane, JobMessage message, @Nullable String traceparent, boolean noted) {}

    Dispatcher(JdbcClient database, TransactionTemplate transaction, Brokers brokers, Workers workers) {
        this.database = database;
        this.transaction = transaction;
        this.brokers = brokers;
        this.workers = workers;
    }

    /** A crash between sending and committing sends a job twice, which changes nothing. */
    @Bean
    Duty dispatching() {
        return Duty.onEveryChange("dispatch", () -> {
            if (Boolean.TRUE.equals(transaction.execute(status -> noteFirst(due())))) {
                transaction.executeWithoutResult(
                        status -> due().stream().filter(Due::noted).forEach(this::publish));
            }
        });
    }

    /** Cancelling must know of every job that a worker may get, so that is committed before the job is sent. */
    private boolean noteFirst(List<Due> due) {
        due.stream().filter(job -> !job.noted()).map(job -> job.message().id()).forEach(id -> database.sql(
                        "update jobs set published_at = now() where run = ? and number = ?")
                .params(id.run(), id.job())
                .update());
        return !due.isEmpty();
    }

    private List<Due> due() {
        return database.sql("""
                        select r.id, r.template_version, r.options, r.traceparent, r.event_id is not null as event,
                               j.number, j.attempt, j.published_at is not null as noted
                        from runs r cross join lateral (
                            select number, attempt, published_at from jobs
                            where run = r.id and state = 'pending' and ended_at is null and not_before <= now()
                            order by number
                            limit greatest(0, ? - (
                                select count(*) from jobs where run = r.id and state = 'published' and ended_at is null))
                            for update skip locked) j
                        where r.ended_at is null and r.state = 'running'
                          and not (r.waits and exists (
                              select from runs where schedule = r.schedule and seq < r.seq and ended_at is null))
                        order by event desc, j.number, r.seq""")
                .param(Math.max(SMALLEST_WINDOW, 2 * workers.slots()))
                .query((row, index) -> new Due(
                        row.getBoolean("event") ? Lane.EVENT : Lane.BULK,
                        new JobMessage(
                                new JobId(row.getString("id"), row.getInt("number")),
                                row.getInt("attempt"),
                                row.getString("template_version"),
                                Json.stored(row.getString("options"), JsonNode.class)),
                        row.getString("traceparent"),
                        row.getBoolean("noted")))
                .list();
    }

    private void publish(Due due) {
        JobId id = due.message().id();
        try (var ignored = TraceParent.enter(due.traceparent())) {
            brokers.send(Topic.of(due.lane()), id.toString(), Wire.write(due.message()));
        }
        database.sql("update jobs set state = 'published', heard_at = now() where run = ? and number = ?")
                .params(id.run(), id.job())
                .update();
    }
}
