package dev.pressrun.scheduler.outputs;

import dev.pressrun.common.message.Lane;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.common.telemetry.Stage;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestWriter;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.jobs.Accounts;
import dev.pressrun.scheduler.runs.Custody;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.Runs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Ends the runs in which every record has its outcome. */
@Component
final class Finisher implements Custody.Step {
    private static final Logger LOG = LoggerFactory.getLogger(Finisher.class);

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final ObjectStore store;
    private final Runs runs;
    private final Accounts accounts;
    private final PrintFiles printFiles;
    private final Announcements announcements;

    Finisher(
            JdbcClient database,
            TransactionTemplate transaction,
            ObjectStore store,
            Runs runs,
            Accounts accounts,
            PrintFiles printFiles,
            Announcements announcements) {
        this.database = database;
        this.transaction = transaction;
        this.store = store;
        this.runs = runs;
        this.accounts = accounts;
        this.printFiles = printFiles;
        this.announcements = announcements;
    }

    @Bean
    Duty finishing(Custody custody) {
        return custody.duty("finish-1", Lane.BULK, this);
    }

    /** A small run need not wait while a large one's print files are written. */
    @Bean
    Duty finishingBeside(Custody custody) {
        return custody.duty("finish-2", Lane.BULK, this);
    }

    @Bean
    Duty finishingEvents(Custody custody) {
        return custody.duty("finish-events", Lane.EVENT, this);
    }

    @Override
    public String due() {
        return "sliced and rendered + failed + skipped = records";
    }

    @Override
    public Stage stage() {
        return Stage.FINISH;
    }

    @Override
    public void perform(Run run) {
        database.sql("""
                        update runs set state = 'finishing', error = null
                        where id = ? and state in ('running', 'paused', 'halted')""").param(run.id()).update();
        List<ManifestEntry> first = new ArrayList<>();
        try (Spool manifest = Spool.of(out -> {
            try (ManifestWriter writer = new ManifestWriter(out)) {
                for (Accounts.Account account : accounts.of(run.id())) {
                    for (ManifestEntry entry : account.entries()) {
                        writer.write(entry);
                    }
                    if (first.isEmpty()) {
                        first.add(account.entries().get(0));
                    }
                }
            }
        })) {
            store.put(Keys.manifest(run.id()), manifest, "text/csv; charset=utf-8");
        }
        if (run.plan().options().printFile() && run.tally().rendered() > 0) {
            printFiles.write(run);
        }
        end(run.id(), null, first.stream().findFirst());
    }

    @Override
    public void giveUp(Run run, String error) {
        end(run.id(), "the run could not be finished: " + error, Optional.empty());
    }

    private void end(String id, @Nullable String error, Optional<ManifestEntry> first) {
        transaction.executeWithoutResult(status -> {
            int ended = database.sql("""
                            update runs
                            set state = case when :error::text is not null then 'failed'
                                             when state = 'cancelling' then 'cancelled'
                                             when error is not null then 'failed'
                                             else 'completed' end,
                                error = coalesce(:error, error),
                                ended_at = now()
                            where id = :id and ended_at is null""").param("id", id).param("error", error).update();
            if (ended == 1) {
                Run run = runs.get(id);
                LOG.info("The run has ended as {}: {}", run.state().id(), run.tally());
                runs.creditSchedule(run);
                announcements.ended(run, first);
            }
        });
    }
}
