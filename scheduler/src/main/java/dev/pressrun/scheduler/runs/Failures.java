package dev.pressrun.scheduler.runs;

import dev.pressrun.engine.manifest.ManifestEntry;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The failed records of runs. The others have no row: their account is in the jobs' results. */
@Component
public final class Failures {
    private final JdbcClient database;

    /** The message names the record's place, the cause and the place in the template. */
    record Failure(long record, long line, String code, String message) {}

    Failures(JdbcClient database) {
        this.database = database;
    }

    public void add(String run, List<ManifestEntry> failed) {
        if (failed.isEmpty()) {
            return;
        }
        database.sql("""
                        insert into failures (run, record, line, code, message)
                        select ?, * from unnest(?::bigint[], ?::bigint[], ?::text[], ?::text[])
                        on conflict do nothing""")
                .params(
                        run,
                        failed.stream().mapToLong(ManifestEntry::record).toArray(),
                        failed.stream().mapToLong(ManifestEntry::line).toArray(),
                        failed.stream()
                                .map(entry -> entry.problems().get(0).code().id())
                                .toArray(String[]::new),
                        failed.stream()
                                .map(entry -> entry.report().replace('\0', ' '))
                                .toArray(String[]::new))
                .update();
    }

    /** The numbers of a run's failed records, in order. */
    public long[] numbers(String run) {
        return database
                .sql("select record from failures where run = ? order by record")
                .param(run)
                .query((row, index) -> row.getLong(1))
                .list()
                .stream()
                .mapToLong(Long::longValue)
                .toArray();
    }

    List<Failure> after(String run, long record, int limit) {
        return database.sql("select * from failures where run = ? and record > ? order by record limit ?")
                .params(run, record, limit)
                .query(Failure.class)
                .list();
    }
}
