package dev.pressrun.scheduler.slicing;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.engine.Slices;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.jobs.Jobs;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.Runs;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores slices with their jobs, and releases the run when all are there. */
@Component
final class SliceWriter {
    private final JdbcClient database;
    private final ObjectStore store;
    private final Jobs jobs;
    private final Runs runs;

    SliceWriter(JdbcClient database, ObjectStore store, Jobs jobs, Runs runs) {
        this.database = database;
        this.store = store;
        this.jobs = jobs;
        this.runs = runs;
    }

    /**
     * Call it in a transaction. The row comes first: a scheduler that has lost the run without knowing it fails there,
     * before it can replace its successor's slice.
     */
    void write(Slice slice) {
        jobs.add(slice.id(), slice.orders().get(0).number(), slice.records());
        store.put(Keys.slice(slice.id()), Slices.write(slice.orders()), MediaType.APPLICATION_OCTET_STREAM_VALUE);
        database.sql("update runs set records = (select sum(records) from jobs where run = runs.id) where id = ?")
                .param(slice.id().run())
                .update();
    }

    /** From here on jobs are published. None is before, so a file that is unusable near its end gives no letter. */
    void release(Run run, RunInput input) {
        if (input.read() == 0) {
            throw new ProblemException(Code.DATA_UNUSABLE, run.data() + " has no records");
        }
        if (!input.detected().isEmpty()) {
            runs.note(run.id(), List.of(run.data() + ": " + String.join(", ", input.detected())));
        }
        database.sql("""
                        update runs
                        set sliced = true, input_records = ?, attempts = 0,
                            records = (select coalesce(sum(records), 0) from jobs where run = runs.id),
                            state = case state when 'queued' then 'running' else state end
                        where id = ? and not sliced""").params(input.read(), run.id()).update();
    }

    /** Forgets all slices of a run that is not yet released. */
    void discard(String run) {
        jobs.discard(run);
        database.sql("update runs set records = 0 where id = ? and not sliced")
                .param(run)
                .update();
    }

    void fail(String run, String error) {
        discard(run);
        database.sql("""
                        update runs set sliced = true, state = 'finishing', error = ?, attempts = 0
                        where id = ? and not sliced""").params(error, run).update();
    }
}
