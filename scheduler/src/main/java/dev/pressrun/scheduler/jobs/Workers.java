package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.Lane;
import dev.pressrun.common.message.WorkerMessage;
import java.time.Instant;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The workers, as their heartbeats tell of them. */
@Component
public final class Workers {
    /** A condition on the table of workers. */
    static final String ALIVE = "slots > 0 and seen_at > now() - interval '30 seconds'";

    private final JdbcClient database;

    /** Its jobs are written {@code RUN/NUMBER}. */
    public record Worker(String id, int slots, List<String> jobs, Instant seenAt) {}

    Workers(JdbcClient database) {
        this.database = database;
    }

    /** Each statement commits alone: holding several jobs' rows at once could deadlock with the dispatcher. */
    void hear(WorkerMessage.Heartbeat heartbeat) {
        for (JobId id : heartbeat.jobs()) {
            database.sql(
                            "update jobs set heard_at = now(), worker = ? where run = ? and number = ? and ended_at is null")
                    .params(heartbeat.worker(), id.run(), id.job())
                    .update();
        }
        database.sql("""
                        insert into workers values (?, ?, ?, ?, now()) on conflict (id) do update
                        set slots = excluded.slots, idle = excluded.idle, jobs = excluded.jobs, seen_at = now()""")
                .params(
                        heartbeat.worker(),
                        heartbeat.slots(),
                        heartbeat.idle().stream().map(Lane::id).toArray(String[]::new),
                        heartbeat.jobs().stream().map(JobId::toString).toArray(String[]::new))
                .update();
    }

    public int count() {
        return database.sql("select count(*) from workers where " + ALIVE)
                .query(Integer.class)
                .single();
    }

    /** The bulk jobs that all workers together take at once. */
    int slots() {
        return database.sql("select coalesce(sum(slots), 0) from workers where " + ALIVE)
                .query(Integer.class)
                .single();
    }

    public List<Worker> alive() {
        return database.sql("select * from workers where " + ALIVE + " order by id")
                .query((row, index) -> new Worker(
                        row.getString("id"),
                        row.getInt("slots"),
                        List.of((String[]) row.getArray("jobs").getArray()),
                        row.getTimestamp("seen_at").toInstant()))
                .list();
    }

    void forgetTheLongGone() {
        database.sql("delete from workers where seen_at < now() - interval '1 hour'")
                .update();
    }
}
