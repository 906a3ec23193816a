package dev.pressrun.scheduler.schedules;

import dev.pressrun.scheduler.http.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A schedule as the database has it and the API shows it.
 *
 * @param configured whether it comes from the settings, and so cannot be changed through the API
 * @param firings the latest first
 */
public record Schedule(
        String name, Definition definition, boolean configured, boolean paused, Instant nextAt, List<Firing> firings) {

    /**
     * One time that was due.
     *
     * @param outcome {@code started}, {@code missed} or {@code overlapped}
     * @param state that of its run
     */
    public record Firing(
            Instant dueAt,
            String outcome,
            @Nullable String run,
            @Nullable String state) {}

    public static Schedule read(ResultSet row, int index) throws SQLException {
        return new Schedule(
                row.getString("name"),
                Json.stored(row.getString("definition"), Definition.class),
                row.getBoolean("configured"),
                row.getBoolean("paused"),
                row.getTimestamp("next_at").toInstant(),
                List.of());
    }

    /** The next times that it is due, in its own zone; none while it is paused. */
    public List<ZonedDateTime> upcoming(int count) {
        Cron times = definition.times();
        return Stream.iterate(nextAt.atZone(times.zone()), last -> times.after(last.toInstant()))
                .limit(paused ? 0 : count)
                .toList();
    }

    Schedule with(List<Firing> latest) {
        return new Schedule(name, definition, configured, paused, nextAt, latest);
    }
}
