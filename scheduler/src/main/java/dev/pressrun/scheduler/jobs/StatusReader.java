package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.fault.Backoff;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.common.message.Wire;
import dev.pressrun.common.message.WorkerMessage;
import dev.pressrun.scheduler.duty.Subscription;
import dev.pressrun.scheduler.runs.RunSettings;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Applies what workers report. A report that is repeated, late or about a deleted run changes nothing. */
@Component
final class StatusReader {
    private static final Logger LOG = LoggerFactory.getLogger(StatusReader.class);

    private final JdbcClient database;
    private final Jobs jobs;
    private final Workers workers;
    private final Settlement settlement;
    private final JobMeters meters;
    private final RunSettings settings;

    StatusReader(
            JdbcClient database,
            Jobs jobs,
            Workers workers,
            Settlement settlement,
            JobMeters meters,
            RunSettings settings) {
        this.database = database;
        this.jobs = jobs;
        this.workers = workers;
        this.settlement = settlement;
        this.meters = meters;
        this.settings = settings;
    }

    @Bean
    Subscription status() {
        return new Subscription(Topic.STATUS, delivery -> apply(Wire.read(delivery.body(), WorkerMessage.class)));
    }

    private void apply(WorkerMessage message) {
        if (message instanceof WorkerMessage.Heartbeat heartbeat) {
            workers.hear(heartbeat);
        } else if (message instanceof WorkerMessage.Committed committed) {
            committed.id().logging(() -> settlement.count(committed.id()));
        } else if (message instanceof WorkerMessage.Faulted faulted) {
            faulted.id().logging(() -> retryOrGiveUp(faulted));
        }
    }

    private void retryOrGiveUp(WorkerMessage.Faulted report) {
        JobId id = report.id();
        if (jobs.open(id).filter(job -> job.attempts() == report.attempt()).isEmpty()) {
            return;
        }
        String reason = report.reason().replace('\0', ' ');
        if (report.hopeless() || report.attempt() >= settings.maxAttempts()) {
            LOG.error("The job is given up at attempt {}", report.attempt());
            settlement.close(id, JobResult.abandoned(reason));
            return;
        }
        Duration pause = Backoff.after(report.attempt(), settings.backoff());
        LOG.warn("Attempt {} failed on {}; the next is in {} ms", report.attempt(), report.worker(), pause.toMillis());
        database.sql("""
                        update jobs set state = 'pending', attempt = attempt + 1, not_before = now() + ?::interval, fault = ?
                        where run = ? and number = ? and attempt = ? and ended_at is null""")
                .params(pause.toString(), reason, id.run(), id.job(), report.attempt())
                .update();
        meters.retried();
    }
}
