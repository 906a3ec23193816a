package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.Pressrun;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.Keys;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteeringTest {
    private final Cluster cluster = Cluster.withoutWorker();

    @Test
    void aSmallRunOvertakesALargeOne() {
        String large = cluster.submit(Samples.csv(400), ",'options':{'zip':true}");
        cluster.awaitPublished(large, 4);
        String small = cluster.submit(Samples.csv(3), "");
        cluster.awaitPublished(small, 1);

        cluster.startWorker();

        assertThat(cluster.outcome(small)).isEqualTo("completed 3/0/0 of 3");
        assertThat(cluster.outcome(large)).isEqualTo("completed 400/0/0 of 400");
        assertThat(cluster.database
                        .sql(
                                "select count(*) from jobs where run = ? and ended_at < (select ended_at from jobs where run = ?)")
                        .params(large, small)
                        .query(Integer.class)
                        .single())
                .isLessThan(20);
    }

    @Test
    void aPausedRunFinishesWhatIsPublishedAndWaitsToBeResumed() {
        String run = cluster.submit(Samples.csv(40), "");
        cluster.awaitPublished(run, 4);

        assertThat(pressrun("pause", run)).startsWith("paused");
        cluster.startWorker();
        Cluster.soon().until(() -> cluster.run(run).path("rendered").asInt() == 20);
        assertThat(cluster.outcome(cluster.submit(Samples.csv(1), ""))).startsWith("completed");
        assertThat(cluster.jobs(run, "state").subList(4, 8)).containsOnly("pending");

        assertThat(pressrun("resume", run)).startsWith("running");
        assertThat(cluster.outcome(run)).isEqualTo("completed 40/0/0 of 40");
        assertThat(cluster.http.post("/runs/" + run + "/pause").refusal(409)).contains("completed");
    }

    @Test
    void aCancelledRunEndsWithoutAWorkerAndALateWorkerAddsNothing() {
        String run = cluster.submit(Samples.csv(42), "");
        cluster.awaitPublished(run, 4);

        pressrun("cancel", run);

        assertThat(cluster.outcome(run)).isEqualTo("cancelled 0/0/42 of 42");
        assertThat(cluster.http.get("/runs/" + run + "/manifest").text())
                .hasLineCount(43)
                .contains("42,43,skipped");
        cluster.startWorker();
        Cluster.soon()
                .pollInSameThread()
                .until(() -> cluster.tap(Topic.STATUS).await("/id/run", run).size() >= 4);
        assertThat(cluster.store.list(Keys.run(run) + "files/")).isEmpty();
    }

    @Test
    void theRetryCommandKeepsTheEarlierOptionsUnderThoseItIsGiven(@TempDir Path folder) throws IOException {
        cluster.startWorker();
        String run = cluster.submit(Samples.csv(3, 2), ",'options':{'name':'{{ name }}'}");
        cluster.outcome(run);
        Path template = Files.write(folder.resolve("mended.docx"), Samples.docx("{{ title }}{{ name }}"));

        pressrun("retry", run, "--template", template.toString(), "--missing", "empty", "-o", folder + "/out");

        assertThat(Samples.text(Files.readAllBytes(folder.resolve("out/Person 2.docx"))))
                .isEqualTo("Person 2");
    }

    @Test
    void templatesAndSchedulesAreManagedFromTheCommandLine(@TempDir Path folder) throws IOException {
        Path template = Files.write(folder.resolve("dunning.docx"), Samples.LETTER);

        assertThat(pressrun("templates", "add", "dunning", template.toString())).matches("dunning@[0-9a-f]{64}\\R");
        assertThat(pressrun("templates", "list")).contains("dunning");
        assertThat(pressrun(
                        "schedules",
                        "set",
                        "yearly",
                        "--cron",
                        "30 2 1 1 *",
                        "--zone",
                        "Asia/Tokyo",
                        "--template",
                        "dunning",
                        "--data-key",
                        "inputs/{date}.csv",
                        "--format",
                        "pdf"))
                .contains("-01-01T02:30");
        assertThat(pressrun("schedules", "show", "yearly")).contains("\"pdf\"");
        assertThat(pressrun("schedules", "pause", "yearly")).contains("paused");
        assertThat(pressrun("schedules", "resume", "yearly")).doesNotContain("paused");
        pressrun("schedules", "delete", "yearly");
        assertThat(pressrun("schedules", "list")).doesNotContain("yearly");
    }

    private String pressrun(String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] all = Stream.concat(Stream.of(args), Stream.of("--server", cluster.http.server()))
                .toArray(String[]::new);
        assertThat(Pressrun.run(new PrintWriter(out), new PrintWriter(err), all))
                .as(err::toString)
                .isZero();
        return out.toString();
    }
}
