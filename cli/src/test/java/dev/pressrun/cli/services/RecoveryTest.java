package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.common.kafka.Delivery;
import dev.pressrun.common.kafka.Inbox;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobMessage;
import dev.pressrun.common.message.Wire;
import dev.pressrun.common.message.WorkerMessage;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Sha256;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Each test sets up what a fault leaves behind, and lets the real services go on from there. */
class RecoveryTest {
    private final Cluster cluster = Cluster.withoutWorker();
    private final ObjectStore store = cluster.store;

    @Test
    void whatAnEarlierAttemptStoredStandsAndTheManifestDescribesIt() {
        JobId job = published(Samples.csv(5, 4), "");
        byte[] earlier = Samples.utf8("the same letter in other bytes");
        store.put(Keys.file(job.run(), "000002.docx"), earlier, "application/zip");
        store.put(Keys.file(job.run(), "000004.docx"), earlier, "application/zip");
        store.put(Keys.file(job.run(), "000004.appendix-B.1.docx"), earlier, "application/zip");
        claim(job, "'starts':1,'suspects':[]");

        cluster.startWorker();

        assertThat(cluster.outcome(job.run())).isEqualTo("completed 4/1/0 of 5");
        assertThat(cluster.outputs(job.run())).containsEntry("000002.docx", earlier);
        assertThat(cluster.http.get("/runs/" + job.run() + "/manifest").text()).contains(Sha256.of(earlier));
        assertThat(store.list(Keys.run(job.run()) + "files/")).hasSize(4);
    }

    @Test
    void aDeadWorkersArchiveIsRemoved() {
        JobId job = published(Samples.csv(5), ",'options':{'zip':true}");
        store.put(Keys.archive(job, Sha256.of(new byte[0])), new byte[1], "application/zip");
        claim(job, "'starts':1,'suspects':[]");

        cluster.startWorker();

        assertThat(cluster.outcome(job.run())).isEqualTo("completed 5/0/0 of 5");
        assertThat(store.list(Keys.archives(job))).hasSize(1);
        assertThat(cluster.outputs(job.run())).hasSize(6);
    }

    @Test
    void aRecordThatWorkersDiedOnTwiceFailsAloneAndIsDeadLettered() {
        JobId job = published(Samples.csv(5), "");
        claim(job, "'starts':5,'inHand':3,'suspects':[3,1]");

        cluster.startWorker();

        assertThat(cluster.outcome(job.run())).isEqualTo("completed 4/1/0 of 5");
        JsonNode letter =
                cluster.tap(Topic.DEAD_LETTERS).await("/run", job.run()).get(0);
        assertThat(letter.path("record").asInt()).isEqualTo(3);
        assertThat(letter.path("reason").asString()).contains("line 4", "workers died twice");
        assertThat(cluster.outcome(
                        cluster.http.post("/runs/" + job.run() + "/retry").id()))
                .isEqualTo("completed 1/0/0 of 1");
    }

    @Test
    void aJobThatIsStartedOverAndOverIsGivenUpWithWhatItLeft() {
        JobId job = published(Samples.csv(5), "");
        store.put(Keys.file(job.run(), "000001.docx"), new byte[1], "application/zip");
        store.put(Keys.file(job.run(), "000005.appendix-A.html"), new byte[1], "text/html");
        claim(job, "'starts':12,'suspects':[]");

        cluster.startWorker();

        assertThat(cluster.outcome(job.run())).isEqualTo("completed 0/5/0 of 5");
        assertThat(cluster.jobs(job.run(), "state")).containsExactly("dead");
        assertThat(store.list(Keys.run(job.run()) + "files/")).isEmpty();
    }

    @Test
    void aJobThatKeepsFailingIsRetriedABoundedNumberOfTimesAndTheOthersGoOn() {
        String run = cluster.submit(Samples.csv(10), "");
        cluster.awaitPublished(run, 2);
        store.delete(List.of(Keys.slice(new JobId(run, 2))));

        cluster.startWorker();

        assertThat(cluster.outcome(run)).isEqualTo("completed 5/5/0 of 10");
        assertThat(cluster.jobs(run, "attempts")).containsExactly("1", "" + Cluster.MAX_ATTEMPTS);
        assertThat(cluster.tap(Topic.STATUS).await("/type", "faulted")).isNotEmpty();
        assertThat(cluster.http
                        .get("/dead-letters?limit=1")
                        .json()
                        .at("/deadLetters/0/reason")
                        .asString())
                .contains("000002.slice is gone");
        assertThat(cluster.http.get("/runs/" + run + "/failures?after=8").json().findValuesAsString("record"))
                .containsExactly("9", "10");
    }

    @Test
    void aJobWhoseMessageVanishedIsPublishedAgainAtNoCostInAttempts() {
        JobId job = published(Samples.csv(5), "");
        try (Inbox thief = cluster.brokers.join(Topic.JOBS)) {
            Cluster.soon().pollInSameThread().until(() -> {
                Optional<Delivery> taken = thief.take(Duration.ofMillis(200));
                taken.ifPresent(delivery -> thief.acknowledge());
                return taken.filter(delivery -> Wire.read(delivery.body(), JobMessage.class)
                                .id()
                                .equals(job))
                        .isPresent();
            });
        }

        cluster.startWorker();

        assertThat(cluster.outcome(job.run())).isEqualTo("completed 5/0/0 of 5");
        assertThat(cluster.jobs(job.run(), "attempts")).containsExactly("1");
    }

    @Test
    void repeatedLateAndMalformedMessagesChangeNothing() {
        cluster.startWorker();
        String run = cluster.submit(Samples.csv(5, 1), ",'options':{'formats':['pdf']}");
        assertThat(cluster.outcome(run)).isEqualTo("completed 4/1/0 of 5");
        byte[] before = cluster.http.get("/runs/" + run + "/outputs").bytes();
        JobId job = new JobId(run, 1);
        int reports = cluster.tap(Topic.STATUS).await("/id/run", run).size();

        cluster.brokers.send(Topic.JOBS, "", Samples.utf8("[]"));
        cluster.brokers.send(
                Topic.JOBS,
                "",
                Samples.utf8(
                        cluster.tap(Topic.JOBS).await("/id/run", run).get(0).toString()));
        Cluster.soon()
                .pollInSameThread()
                .until(() -> cluster.tap(Topic.STATUS).await("/id/run", run).size() > reports);
        cluster.brokers.send(Topic.STATUS, "", Samples.utf8("{}"));
        cluster.brokers.send(Topic.STATUS, "", Wire.write(new WorkerMessage.Faulted("late", job, 1, "old news", true)));
        cluster.brokers.send(Topic.STATUS, "", Wire.write(new WorkerMessage.Committed("late", new JobId("gone", 1))));

        assertThat(cluster.outcome(cluster.submit(Samples.csv(1), ""))).isEqualTo("completed 1/0/0 of 1");
        assertThat(cluster.outcome(run)).isEqualTo("completed 4/1/0 of 5");
        assertThat(cluster.http.get("/runs/" + run + "/outputs").bytes()).isEqualTo(before);
    }

    @Test
    void slicingThatADeadSchedulerLeftHalfDoneIsResumed() {
        String run = cluster.submit(Samples.csv(42), "");
        cluster.http.post("/runs/" + run + "/pause").json();
        Cluster.soon().until(() -> executions(run).equals(List.of("COMPLETED")));
        store.deleteAll(Keys.slice(new JobId(run, 7)));
        cluster.database.sql("""
                        with execution as (
                            update batch_job_execution set status = 'STARTED', end_time = null
                            where job_execution_id in (
                                select job_execution_id from batch_job_execution_params where parameter_value = :run)
                            returning job_execution_id),
                        steps as (
                            update batch_step_execution set status = 'STARTED', end_time = null
                            where job_execution_id in (select * from execution)),
                        unsliced as (delete from jobs where run = :run and number > 6)
                        update runs set sliced = false, records = 30, state = 'queued' where id = :run""").param("run", run).update();

        cluster.startWorker();

        assertThat(cluster.outcome(run)).isEqualTo("completed 42/0/0 of 42");
        assertThat(executions(run)).containsExactly("FAILED", "COMPLETED");
        assertThat(Samples.text(cluster.outputs(run).get("000031.docx"))).startsWith("Dear Person 31,");
    }

    private List<String> executions(String run) {
        return cluster.database.sql("""
                        select status from batch_job_execution join batch_job_execution_params using (job_execution_id)
                        where parameter_value = ? order by job_execution_id""").param(run).query(String.class).list();
    }

    private JobId published(byte[] data, String moreMembers) {
        String run = cluster.submit(data, moreMembers);
        cluster.awaitPublished(run, 1);
        return new JobId(run, 1);
    }

    private void claim(JobId job, String members) {
        store.put(Keys.claim(job), Http.json("{'version':1," + members + "}"), "application/json");
    }
}
