package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.duty.Pulse;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Ends the open jobs of runs that are being cancelled. It needs no worker for that. */
@Component
final class Canceller {
    private final JdbcClient database;
    private final Settlement settlement;
    private final JobMeters meters;
    private final Pulse pulse;

    Canceller(JdbcClient database, Settlement settlement, JobMeters meters, Pulse pulse) {
        this.database = database;
        this.settlement = settlement;
        this.meters = meters;
        this.pulse = pulse;
    }

    @Bean
    Duty cancelling() {
        return Duty.onEveryChange("cancel", () -> database.sql(
                        "select id from runs where ended_at is null and state = 'cancelling' and sliced")
                .query((row, index) -> row.getString(1))
                .list()
                .forEach(this::cancel));
    }

    /** A job that was never published needs no result in the bucket to keep workers out. */
    private void cancel(String run) {
        database.sql("""
                        with dropped as (
                            update jobs set state = 'cancelled', ended_at = now() where (run, number) in (
                                select run, number from jobs
                                where run = :run and ended_at is null and published_at is null for update skip locked)
                            returning records),
                        total as (select sum(records) as dropped from dropped)
                        update runs set skipped = skipped + total.dropped from total
                        where id = :run and total.dropped > 0 returning total.dropped""").param("run", run).query(Long.class).optional().ifPresent(records -> {
            meters.skipped(records);
            pulse.beat();
        });
        database.sql("select number from jobs where run = ? and ended_at is null")
                .param(run)
                .query((row, index) -> new JobId(run, row.getInt(1)))
                .list()
                .forEach(id -> settlement.close(id, JobResult.cancelled()));
    }
}
