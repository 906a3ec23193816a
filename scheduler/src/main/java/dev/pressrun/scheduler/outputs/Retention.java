package dev.pressrun.scheduler.outputs;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.duty.Locks;
import dev.pressrun.scheduler.runs.RunSettings;
import dev.pressrun.scheduler.slicing.SlicingJob;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Deletes the runs that ended long ago. Objects go before rows, so that a crash leaves none that nothing names. */
@Component
final class Retention {
    private static final Logger LOG = LoggerFactory.getLogger(Retention.class);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(10);

    private final JdbcClient database;
    private final ObjectStore store;
    private final SlicingJob slicing;
    private final Locks locks;

    Retention(JdbcClient database, ObjectStore store, SlicingJob slicing, Locks locks) {
        this.database = database;
        this.store = store;
        this.slicing = slicing;
        this.locks = locks;
    }

    @Bean
    Duty expiring(RunSettings settings) {
        Duration kept = settings.retention();
        if (kept == null) {
            return Duty.every(LONGEST_PAUSE, "retention", () -> {});
        }
        Duration pause = Collections.min(List.of(kept.dividedBy(2), LONGEST_PAUSE));
        return Duty.every(pause, "retention", () -> locks.ifFree("retention", () -> expire(kept.toString())));
    }

    /** A retry that is under way still reads its earlier run. */
    private void expire(String kept) {
        database.sql("""
                        select id from runs old where ended_at < now() - ?::interval
                          and not exists (select from runs where retry_of = old.id and ended_at is null)
                        order by ended_at""")
                .param(kept)
                .query((row, index) -> row.getString(1))
                .list()
                .forEach(this::delete);
        database.sql("delete from dead_letters where run is null and created_at < now() - ?::interval")
                .param(kept)
                .update();
        database.sql("delete from firings where due_at < now() - ?::interval")
                .param(kept)
                .update();
    }

    private void delete(String run) {
        store.deleteAll(Keys.run(run));
        slicing.forget(run);
        database.sql("delete from runs where id = ?").param(run).update();
        LOG.info("Deleted run {} with its objects", run);
    }
}
