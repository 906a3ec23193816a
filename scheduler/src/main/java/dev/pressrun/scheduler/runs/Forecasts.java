package dev.pressrun.scheduler.runs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Projects runs from the times at which their jobs ended. Those are in the database, so all schedulers agree. */
@Component
public final class Forecasts {
    /** A job's first "not before" is when it was sliced. Retries move it, and are no progress. */
    private static final String OPEN = """
            select r.schedule, r.state, r.records, r.rendered + r.failed + r.skipped as done, r.deadline, now() as at,
                   coalesce(j.lately / greatest(1, least(60, extract(epoch from now() - j.began))), 0) as rate,
                   case when r.state in ('paused', 'halted') or r.waits and exists (
                            select from runs where schedule = r.schedule and seq < r.seq and ended_at is null) then 0
                        else extract(epoch from now() - greatest(r.created_at, j.moved)) end as silence
            from runs r cross join lateral (
                select sum(records) filter (where state = 'done' and ended_at > now() - interval '60 seconds') as lately,
                       min(published_at) as began,
                       greatest(max(ended_at), max(published_at), max(not_before) filter (where attempt = 1)) as moved
                from jobs where run = r.id) j
            where r.ended_at is null
            """;

    private final JdbcClient database;

    Forecasts(JdbcClient database) {
        this.database = database;
    }

    /** None once the run has ended. */
    public Optional<Forecast> of(String run) {
        return database.sql(OPEN + "and r.id = ?")
                .param(run)
                .query(Forecasts::read)
                .optional();
    }

    /** Of all runs that have not ended, other than events'. */
    public List<Forecast> all() {
        return database.sql(OPEN + "and r.event_id is null")
                .query(Forecasts::read)
                .list();
    }

    private static Forecast read(ResultSet row, int index) throws SQLException {
        Timestamp deadline = row.getTimestamp("deadline");
        return new Forecast(
                row.getString("schedule"),
                RunState.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getTimestamp("at").toInstant(),
                row.getLong("records"),
                row.getLong("done"),
                row.getDouble("rate"),
                Duration.ofMillis(Math.max(0, Math.round(1000 * row.getDouble("silence")))),
                deadline == null ? null : deadline.toInstant());
    }
}
