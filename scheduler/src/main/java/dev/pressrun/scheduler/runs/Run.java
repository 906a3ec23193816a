package dev.pressrun.scheduler.runs;

import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.templates.TemplateRef;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A run as the database has it.
 *
 * @param data the name of its records
 * @param query on the source named {@code data}, if its records are not a file
 * @param inputRecords those of the whole input, of which a retry takes only some
 */
public record Run(
        String id,
        Plan plan,
        String data,
        @Nullable String query,
        RunState state,
        boolean sliced,
        long inputRecords,
        Tally tally,
        List<String> notes,
        @Nullable String error,
        Instant createdAt,
        @Nullable Instant endedAt,
        @Nullable String traceparent) {

    /** A run ends only when the last three add up to the first. */
    public record Tally(long records, long rendered, long failed, long skipped) {}

    public boolean ended() {
        return endedAt != null;
    }

    /** This run, which must have ended for what is asked of it. */
    public Run requireEnded() {
        if (!ended()) {
            throw Refusal.conflict("run " + id + " has not ended; it is " + state.id());
        }
        return this;
    }

    static Run read(ResultSet row, int index) throws SQLException {
        Trigger trigger = new Trigger(
                row.getString("origin"),
                row.getString("idempotency_key"),
                row.getString("retry_of"),
                row.getString("schedule"),
                row.getBoolean("waits"),
                row.getString("event_id"),
                row.getString("event_source"));
        Instant created = row.getTimestamp("created_at").toInstant();
        Timestamp deadline = row.getTimestamp("deadline");
        Plan plan = new Plan(
                trigger,
                new TemplateRef(row.getString("template"), row.getString("template_version")),
                Json.stored(row.getString("options"), RunOptions.class),
                row.getObject("max_failures", Long.class),
                row.getString("webhook"),
                deadline == null ? null : Duration.between(created, deadline.toInstant()));
        Timestamp ended = row.getTimestamp("ended_at");
        return new Run(
                row.getString("id"),
                plan,
                row.getString("data"),
                row.getString("query"),
                RunState.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getBoolean("sliced"),
                row.getLong("input_records"),
                new Tally(
                        row.getLong("records"), row.getLong("rendered"), row.getLong("failed"), row.getLong("skipped")),
                List.of((String[]) row.getArray("notes").getArray()),
                row.getString("error"),
                created,
                ended == null ? null : ended.toInstant(),
                row.getString("traceparent"));
    }
}
