package dev.pressrun.scheduler.runs;

import dev.pressrun.scheduler.duty.Pulse;
import dev.pressrun.scheduler.http.Refusal;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Finds runs. */
@Component
public final class Runs {
    private static final Duration POLL = Duration.ofMillis(250);

    private final JdbcClient database;
    private final Pulse pulse;

    Runs(JdbcClient database, Pulse pulse) {
        this.database = database;
        this.pulse = pulse;
    }

    public Run get(String id) {
        return database.sql("select * from runs where id = ?")
                .param(id)
                .query(Run::read)
                .optional()
                .orElseThrow(() -> Refusal.unknown("there is no run " + id));
    }

    /** The run as soon as it has ended or halted, or as it is when the time is up. */
    public Run await(String id, Duration longest) throws InterruptedException {
        long deadline = System.nanoTime() + longest.toNanos();
        while (true) {
            long seen = pulse.beats();
            Run run = get(id);
            if (run.ended() || run.state() == RunState.HALTED || deadline - System.nanoTime() <= 0) {
                return run;
            }
            pulse.awaitAfter(seen, POLL);
        }
    }

    /** Notes a success for the schedule of an ended run, or of the run that it retries, unless every record failed. */
    public void creditSchedule(Run run) {
        Trigger trigger = run.plan().trigger();
        boolean succeeded = run.state() == RunState.COMPLETED
                && run.tally().failed() < run.tally().records();
        if (succeeded && (trigger.schedule() != null || trigger.retryOf() != null)) {
            database.sql("""
                            with recursive line as (
                                select schedule, retry_of from runs where id = ?
                                union select r.schedule, r.retry_of from runs r join line on r.id = line.retry_of)
                            update schedules set succeeded_at = now() where name in (select schedule from line)""").param(run.id()).update();
        }
    }

    /** Adds those of the notes that the run lacks. */
    public void note(String id, List<String> notes) {
        for (String note : notes) {
            database.sql("update runs set notes = array_append(notes, :note) where id = :id and :note <> all (notes)")
                    .param("id", id)
                    .param("note", note.replace('\0', ' '))
                    .update();
        }
    }

    public List<Run> newest(List<String> origins, @Nullable String before, int limit) {
        return database.sql("""
                        select * from runs
                        where origin in (:origins)
                          and (:before::text is null or seq < (select seq from runs where id = :before))
                        order by seq desc limit :limit""")
                .param("origins", origins)
                .param("before", before)
                .param("limit", limit)
                .query(Run::read)
                .list();
    }
}
