package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.message.JobId;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.duty.Pulse;
import dev.pressrun.scheduler.runs.RunSettings;
import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Publishes again the jobs that have vanished, with their messages or with their status. That uses up no attempt. */
@Component
final class Sweeper {
    private static final Logger LOG = LoggerFactory.getLogger(Sweeper.class);

    private final JdbcClient database;
    private final Workers workers;
    private final JobMeters meters;
    private final Pulse pulse;
    private final Duration lostAfter;

    Sweeper(JdbcClient database, Workers workers, JobMeters meters, Pulse pulse, RunSettings settings) {
        this.database = database;
        this.workers = workers;
        this.meters = meters;
        this.pulse = pulse;
        this.lostAfter = settings.lostAfter();
    }

    @Bean
    Duty sweeping() {
        return Duty.every(lostAfter.dividedBy(6), "sweep", this::sweep);
    }

    /** A job may just be queueing. That is ruled out if a worker idles, and is unlikely after ten times as long. */
    private void sweep() {
        List<JobId> lost = database.sql("""
                        update jobs set state = 'pending' where (run, number) in (
                            select j.run, j.number from jobs j join runs r on r.id = j.run
                            where j.state = 'published' and j.ended_at is null
                              and j.heard_at < now() - :silence::interval
                              and exists (
                                  select from workers where %s and (
                                      case when r.event_id is null then 'bulk' else 'event' end = any (idle)
                                      or j.heard_at < now() - 10 * :silence::interval))
                            for update of j skip locked)
                        returning run, number as job""".formatted(Workers.ALIVE))
                .param("silence", lostAfter.toString())
                .query((row, index) -> new JobId(row.getString("run"), row.getInt("job")))
                .list();
        for (JobId id : lost) {
            id.logging(() -> LOG.warn("Nothing was heard of the job, so it is published again"));
            meters.republished();
            pulse.beat();
        }
        workers.forgetTheLongGone();
    }
}
