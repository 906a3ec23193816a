package dev.pressrun.scheduler.runs;

import dev.pressrun.common.fault.Backoff;
import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.message.Lane;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.common.telemetry.Stage;
import dev.pressrun.common.telemetry.Stages;
import dev.pressrun.common.telemetry.TraceParent;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.duty.Locks;
import dev.pressrun.scheduler.duty.Outages;
import dev.pressrun.scheduler.duty.Pulse;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Sees runs through the steps that a scheduler does itself. One scheduler at a time has a run, a crash or a fault uses
 * up one of a bounded number of attempts, and an outage uses up none.
 */
@Component
public final class Custody {
    private static final Logger LOG = LoggerFactory.getLogger(Custody.class);

    private final JdbcClient database;
    private final Locks locks;
    private final Runs runs;
    private final RunSettings settings;
    private final Pulse pulse;
    private final Stages stages;

    /** One such step. */
    public interface Step {

        /** A condition on the table of runs that holds until the step is done. */
        String due();

        Stage stage();

        /** Must be safe to repeat from any point. */
        void perform(Run run);

        /** Ends the step for a run that cannot pass it. */
        void giveUp(Run run, String error);
    }

    Custody(JdbcClient database, Locks locks, Runs runs, RunSettings settings, Pulse pulse, Stages stages) {
        this.database = database;
        this.locks = locks;
        this.runs = runs;
        this.settings = settings;
        this.pulse = pulse;
        this.stages = stages;
    }

    /** A duty that takes the step for the runs of a lane. */
    public Duty duty(String name, Lane lane, Step step) {
        String due = "ended_at is null and not_before <= now() and " + step.due();
        return Duty.onEveryChange(name, () -> database.sql(
                        "select id from runs where (event_id is not null) = ? and " + due + " order by seq limit 100")
                .param(lane == Lane.EVENT)
                .query((row, index) -> row.getString(1))
                .list()
                .forEach(id -> locks.ifFree(
                        "run " + id, () -> database.sql("update runs set attempts = attempts + 1 where id = ? and "
                                        + due + " returning attempts")
                                .param(id)
                                .query(Integer.class)
                                .optional()
                                .ifPresent(attempt -> take(step, id, attempt)))));
    }

    private void take(Step step, String id, int attempt) {
        MDC.put("run", id);
        try {
            Run run = runs.get(id);
            try (var ignored = TraceParent.enter(run.traceparent())) {
                attempt(step, run, attempt);
            }
        } catch (RuntimeException e) {
            refund(id);
            throw e;
        } finally {
            MDC.remove("run");
        }
        pulse.beat();
    }

    /** Throws only for an outage or a shutdown. */
    private void attempt(Step step, Run run, int attempt) {
        if (attempt > settings.maxAttempts()) {
            step.giveUp(run, "schedulers died " + settings.maxAttempts() + " times while working on this run");
            return;
        }
        try {
            stages.pass(step.stage(), () -> {
                step.perform(run);
                return run;
            });
        } catch (RuntimeException | VirtualMachineError e) {
            if (Thread.currentThread().isInterrupted() || Outages.behind(e).isPresent()) {
                throw e;
            }
            // A full disk can look like a damaged file.
            Spool.requireRoom();
            Optional<ProblemException> problem = Faults.find(e, ProblemException.class);
            if (problem.isPresent()) {
                step.giveUp(run, problem.get().getMessage().replace('\0', ' '));
                return;
            }
            LOG.error("Attempt {} failed", attempt, Faults.redacted(e));
            if (attempt == settings.maxAttempts()) {
                step.giveUp(run, Faults.describe(e).replace('\0', ' '));
                return;
            }
            database.sql("update runs set not_before = now() + ?::interval where id = ?")
                    .params(Backoff.after(attempt, settings.backoff()).toString(), run.id())
                    .update();
        }
    }

    /** If it is the database that is away, this waits for it. */
    private void refund(String id) {
        Outage.outwait(() -> {
            try {
                return database.sql("update runs set attempts = greatest(attempts - 1, 0) where id = ?")
                        .param(id)
                        .update();
            } catch (RuntimeException e) {
                throw Outages.behind(e).orElseThrow(() -> e);
            }
        });
    }
}
