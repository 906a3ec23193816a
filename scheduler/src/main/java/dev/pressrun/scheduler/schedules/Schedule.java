package dev.pressrun.scheduler.schedules;

import dev.pressrun.scheduler.http.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A schedule as the database has it and the API shows it.
 *
 * @param configured whether it comes from the settings, and so cannot be changed through the API
 * @param firings the latest first
 */
record Schedule(
        String name, Definition definition, boolean configured, boolean paused, Instant nextAt, List<Firing> firings) {

    /**
     * One time that was due.
     *
     * @param outcome {@code started}, {@code missed} or {@code overlapped}
     * @param state that of its run
     */
    record Firing(
            Instant dueAt,
            String outcome,
            @Nullable String run,
            @Nullable String state) {}

    static Schedule read(ResultSet row, int index) throws SQLException {
        return new Schedule(
                row.getString("name"),
                Json.stored(row.getString("definition"), Definition.class),
                row.getBoolean("configured"),
                row.getBoolean("paused"),
                row.getTimestamp("next_at").toInstant(),
                List.of());
    }

    Schedule with(List<Firing> latest) {
        return new Schedule(name, definition, configured, paused, nextAt, latest);
    }
}
