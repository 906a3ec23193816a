package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.common.storage.Results;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestEntry.Status;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.scheduler.duty.Pulse;
import dev.pressrun.scheduler.notices.DeadLetters;
import dev.pressrun.scheduler.runs.Failures;
import dev.pressrun.scheduler.runs.Runs;
import java.util.Arrays;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Counts a job's committed result into its run, once. */
@Component
final class Settlement {
    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Results<ManifestEntry> results;
    private final Jobs jobs;
    private final Runs runs;
    private final Accounts accounts;
    private final Failures failures;
    private final DeadLetters deadLetters;
    private final JobMeters meters;
    private final Pulse pulse;

    Settlement(
            JdbcClient database,
            TransactionTemplate transaction,
            Results<ManifestEntry> results,
            Jobs jobs,
            Runs runs,
            Accounts accounts,
            Failures failures,
            DeadLetters deadLetters,
            JobMeters meters,
            Pulse pulse) {
        this.database = database;
        this.transaction = transaction;
        this.results = results;
        this.jobs = jobs;
        this.runs = runs;
        this.accounts = accounts;
        this.failures = failures;
        this.deadLetters = deadLetters;
        this.meters = meters;
        this.pulse = pulse;
    }

    void count(JobId id) {
        jobs.open(id).ifPresent(job -> results.find(id).ifPresent(result -> count(id, job, result)));
    }

    /** Ends a job without documents, unless a worker's result comes first. A worker that comes later withdraws. */
    void close(JobId id, JobResult<ManifestEntry> ending) {
        jobs.open(id).ifPresent(job -> {
            JobResult<ManifestEntry> committed = results.commit(id, ending);
            if (committed.ending() != JobResult.Ending.RENDERED) {
                accounts.removeOutputs(id);
            }
            count(id, job, committed);
        });
    }

    private void count(JobId id, Job job, JobResult<ManifestEntry> result) {
        List<ManifestEntry> entries = accounts.entries(id, job, result);
        boolean counted = Boolean.TRUE.equals(transaction.execute(status -> {
            if (!end(id, result)) {
                return false;
            }
            List<ManifestEntry> failed = having(Status.FAILED, entries);
            tally(
                    id.run(),
                    having(Status.RENDERED, entries).size(),
                    failed.size(),
                    having(Status.SKIPPED, entries).size());
            failures.add(id.run(), failed);
            runs.note(id.run(), result.warnings());
            bury(id, result, failed);
            return true;
        }));
        if (counted) {
            meters.counted(entries);
            pulse.beat();
        }
    }

    /** Only one transaction finds the job open, which is what makes the count happen once. */
    private boolean end(JobId id, JobResult<ManifestEntry> result) {
        String state =
                switch (result.ending()) {
                    case RENDERED -> "done";
                    case CANCELLED -> "cancelled";
                    case ABANDONED -> "dead";
                };
        return database.sql("""
                                update jobs set state = ?, worker = ?, fault = coalesce(?, fault), ended_at = now()
                                where run = ? and number = ? and ended_at is null""")
                        .params(Arrays.asList(state, result.worker(), result.reason(), id.run(), id.job()))
                        .update()
                == 1;
    }

    private void tally(String run, int rendered, int failed, int skipped) {
        database.sql("update runs set rendered = rendered + ?, failed = failed + ?, skipped = skipped + ? where id = ?")
                .params(rendered, failed, skipped, run)
                .update();
        database.sql("""
                        update runs
                        set state = 'halted', error = 'halted, because more than ' || max_failures || ' records have failed'
                        where id = ? and state in ('running', 'paused') and failed > max_failures
                          and rendered + failed + skipped < records""").param(run).update();
    }

    private void bury(JobId id, JobResult<ManifestEntry> result, List<ManifestEntry> failed) {
        if (result.reason() != null) {
            deadLetters.ofJob(id, result.reason());
            return;
        }
        failed.stream()
                .filter(entry -> entry.problems().get(0).code() == Code.ABANDONED)
                .forEach(entry -> deadLetters.ofRecord(id, entry.record(), entry.report()));
    }

    private static List<ManifestEntry> having(Status status, List<ManifestEntry> entries) {
        return entries.stream().filter(entry -> entry.status() == status).toList();
    }
}
