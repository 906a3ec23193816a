package dev.pressrun.scheduler.runs;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.records.RecordSource;
import dev.pressrun.scheduler.http.Refusal;
import java.sql.DriverManager;
import java.time.ZonedDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The databases that the operator lets runs read records from, by name. */
@ConfigurationProperties("pressrun")
public record Sources(@DefaultValue Map<String, Source> sources) {

    /** With a {@code query}, callers get that query and can give no other. */
    public record Source(
            String url,
            @Nullable String username,
            @Nullable String password,
            @Nullable String query) {

        @Override
        public String toString() {
            return "a JDBC source";
        }
    }

    /** The records of a named source. Dates in the query are filled in from the run's clock. */
    public Records.Queried records(String name, @Nullable String query, ZonedDateTime now) {
        String fixed = named(name).query();
        if (fixed != null && query != null) {
            throw Refusal.malformed("the source " + name + " has its own query, and takes no other");
        }
        String sql = fixed == null ? query : fixed;
        if (sql == null || sql.isBlank()) {
            throw Refusal.malformed("the source " + name + " needs a query");
        }
        return new Records.Queried(name, DatePattern.fill(sql, now));
    }

    public RecordSource open(String name, String query) {
        Source source = named(name);
        return RecordSource.query(
                name, () -> DriverManager.getConnection(source.url(), source.username(), source.password()), query);
    }

    private Source named(String name) {
        Source source = sources.get(name);
        if (source == null) {
            throw new ProblemException(
                    Code.DATA_UNUSABLE, "no source is configured as pressrun.sources." + name + ".url");
        }
        return source;
    }
}
