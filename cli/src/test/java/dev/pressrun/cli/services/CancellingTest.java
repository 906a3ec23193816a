package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.Keys;
import org.junit.jupiter.api.Test;

/** A record that counts as skipped has no document, whatever fault the cancelling meets. */
class CancellingTest {
    private final Cluster cluster = Cluster.withoutWorker();

    @Test
    void aJobThatWasSentButNotRecordedAsSentIsShutOutToo() {
        cluster.database.sql("""
                        create function die() returns trigger language plpgsql as 'begin raise exception ''died''; end';
                        create constraint trigger at_commit after update on jobs initially deferred
                            for each row when (new.state = 'published') execute function die()""").update();
        String run;
        try {
            run = cluster.submit(Samples.csv(3), "");
            cluster.tap(Topic.JOBS).await("/id/run", run);
            cancel(run);
        } finally {
            cluster.database.sql("drop function die cascade").update();
        }

        assertThatALateWorkerLeavesNothing(run);
    }

    @Test
    void whatAWorkerStoredBetweenTheCancellingAndItsDeathIsRemoved() {
        String run = cluster.submit(Samples.csv(3), "");
        cluster.awaitPublished(run, 1);
        cancel(run);
        cluster.store.put(Keys.file(run, "000002.docx"), new byte[1], "application/zip");

        assertThatALateWorkerLeavesNothing(run);
    }

    private void cancel(String run) {
        cluster.http.post("/runs/" + run + "/cancel").json();
        assertThat(cluster.outcome(run)).isEqualTo("cancelled 0/0/3 of 3");
    }

    private void assertThatALateWorkerLeavesNothing(String run) {
        cluster.startWorker();
        cluster.tap(Topic.STATUS).await("/id/run", run);

        assertThat(cluster.store.list(Keys.file(run, ""))).isEmpty();
    }
}
