package dev.pressrun.scheduler.runs;

import dev.pressrun.scheduler.duty.Pulse;
import dev.pressrun.scheduler.http.Refusal;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Pauses, resumes and cancels. Asking for what is so already changes nothing. */
@Component
public final class RunControl {
    private final JdbcClient database;
    private final Runs runs;
    private final Pulse pulse;

    RunControl(JdbcClient database, Runs runs, Pulse pulse) {
        this.database = database;
        this.runs = runs;
        this.pulse = pulse;
    }

    /** No further job is published; those that are published run to their end. */
    public Run pause(String id) {
        return change(id, "paused", Set.of(RunState.PAUSED, RunState.HALTED), """
                update runs set state = 'paused' where id = ? and state in ('queued', 'running') returning *""");
    }

    /** Whoever resumes a halted run has seen its failures, so its threshold is lifted. */
    public Run resume(String id) {
        return change(id, "resumed", Set.of(RunState.QUEUED, RunState.RUNNING), """
                update runs
                set state = case when sliced then 'running' else 'queued' end,
                    max_failures = case when state = 'paused' then max_failures end,
                    error = null
                where id = ? and state in ('paused', 'halted') returning *""");
    }

    public Run cancel(String id) {
        return change(id, "cancelled", Set.of(RunState.CANCELLING, RunState.CANCELLED), """
                update runs set state = 'cancelling', error = null
                where id = ? and state in ('queued', 'running', 'paused', 'halted') returning *""");
    }

    private Run change(String id, String verb, Set<RunState> alreadySo, String update) {
        Optional<Run> changed = database.sql(update).param(id).query(Run::read).optional();
        if (changed.isPresent()) {
            pulse.beat();
            return changed.get();
        }
        Run run = runs.get(id);
        if (!alreadySo.contains(run.state())) {
            throw Refusal.conflict("run " + id + " is " + run.state().id() + ", and cannot be " + verb);
        }
        return run;
    }
}
