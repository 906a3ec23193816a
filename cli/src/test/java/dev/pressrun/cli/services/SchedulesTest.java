package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.scheduler.SchedulerApplication;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

class SchedulesTest {
    /** Nights are made to pass by moving a schedule's next time back. This hour keeps a real firing far away. */
    private final ZonedDateTime lastDue =
            ZonedDateTime.now(ZoneOffset.UTC).minusHours(12).truncatedTo(ChronoUnit.HOURS);

    private final String nightly = "0 " + lastDue.getHour() + " * * *";

    private final Cluster cluster = Cluster.withWorker();
    private final Http http = cluster.http;
    private final String name = "s" + UUID.randomUUID();

    @ParameterizedTest
    @CsvSource({"all, started started started", "latest, started missed missed", "skip, missed missed missed"})
    void firingsThatWereMissedFollowThePolicy(String policy, String newestFirst) {
        put("'source':'fixed','missed':'" + policy + "'");

        assertThat(passNights(3).findValuesAsString("outcome")).containsExactly(newestFirst.split(" "));
    }

    @Test
    void aLateFiringReadsItsOwnDaysFileAndAbsentOrEmptyInputIsAFailedRun() {
        put("'dataKey':'inputs/" + name + "/{date:yyyyMMdd}.csv','missed':'all'");
        cluster.store.put(keyOf(lastDue.minusDays(2)), Samples.csv(2), "text/csv");
        cluster.store.put(keyOf(lastDue.minusDays(1)), new byte[0], "text/csv");

        List<String> runs = passNights(3).findValuesAsString("run");

        assertThat(runs.stream().map(cluster::outcome))
                .containsExactly("failed 0/0/0 of 0", "failed 0/0/0 of 0", "completed 2/0/0 of 2");
        assertThat(cluster.tap(Topic.RUNS)
                        .await("/id", runs.get(0))
                        .get(0)
                        .path("error")
                        .asString())
                .isEqualTo(keyOf(lastDue) + " is not in the bucket");
        assertThat(ZonedDateTime.parse(
                        cluster.run(runs.get(2)).at("/options/now").asString()))
                .isEqualTo(lastDue.minusDays(2));
    }

    @ParameterizedTest
    @CsvSource({"skip, overlapped, ''", "queue, started, pending", "allow, started, published"})
    void aFiringDuringAnEarlierRunFollowsThePolicy(String policy, String outcome, String job) {
        Cluster.withoutWorker();
        put("'source':'fixed','missed':'all','overlap':'" + policy + "'");

        JsonNode firings = passNights(2);

        assertThat(firings.findValuesAsString("outcome")).containsExactly(outcome, "started");
        List<String> runs = firings.findValuesAsString("run");
        Cluster.soon().until(() -> runs.stream()
                .allMatch(run -> cluster.run(run).path("sliced").asBoolean()));
        cluster.awaitPublished(cluster.submit(Samples.csv(1), ""), 1);
        if (!job.isEmpty()) {
            assertThat(cluster.jobs(runs.get(0), "state")).containsExactly(job);
        }
        cluster.startWorker();
        assertThat(runs.stream().map(cluster::outcome)).containsOnly("completed 1/0/0 of 1");
        assertThat(Samples.text(cluster.outputs(runs.get(runs.size() - 1)).get("000001.docx")))
                .startsWith("Dear Born " + lastDue.minusDays(1).toLocalDate());
    }

    @Test
    void aScheduleThatCouldNotWorkIsRefusedWhenItIsSet() {
        Function<String, Http.Answer> put = members -> http.send("PUT", "/schedules/bad", "{" + members + "}");
        String rest = ",'template':'letter','source':'fixed'";

        assertThat(put.apply("'cron':'often'" + rest).refusal(400)).contains("not a cron expression");
        assertThat(put.apply("'cron':'@daily','zone':'Mars'" + rest).refusal(400))
                .contains("not a time zone");
        assertThat(put.apply("'cron':'@daily','overlap':'x'" + rest).refusal(400))
                .contains("queue, skip, allow");
        assertThat(put.apply("'cron':'@daily','template':'letter','dataKey':'runs/{date}'")
                        .refusal(400))
                .contains("inputs/");
        assertThat(put.apply("'cron':'@daily','template':'nobody','source':'fixed'")
                        .refusal(404))
                .contains("nobody");
    }

    @Test
    void twoSchedulersFireEachTimeOnceAndOneOfThemDeletesOldRuns() {
        String old = cluster.submit(Samples.csv(7, 1), "");
        String recent = cluster.submit(Samples.csv(1), "");
        Stream.of(old, recent).forEach(cluster::outcome);
        cluster.database
                .sql("update runs set ended_at = now() - interval '8 days' where id = ?")
                .param(old)
                .update();
        Map<String, Object> settings = new HashMap<>(cluster.settings);
        settings.put("pressrun.runs.retention", "7");
        Map.of(
                        "cron",
                        nightly,
                        "template",
                        "letter",
                        "source",
                        "fixed",
                        "missed",
                        "all",
                        "overlap",
                        "allow",
                        "max-failures",
                        "3",
                        "options.formats[0]",
                        "docx",
                        "options.strip-metadata",
                        "true")
                .forEach((member, value) -> settings.put("pressrun.schedules." + name + "." + member, value));

        try (ConfigurableApplicationContext second = SchedulerApplication.start(settings)) {
            JsonNode firings = passNights(20);

            assertThat(firings.findValuesAsString("run").stream().map(cluster::outcome))
                    .containsOnly("completed 1/0/0 of 1");
            assertThat(cluster.database
                            .sql("select count(*) from runs where schedule = ?")
                            .param(name)
                            .query(Integer.class)
                            .single())
                    .isEqualTo(20);
            assertThat(Cluster.clientOf(second)
                            .send("DELETE", "/schedules/" + name, "")
                            .refusal(409))
                    .contains("pressrun.schedules." + name);
            Cluster.soon().until(() -> http.get("/runs/" + old).status() == 404);
        }

        assertThat(cluster.store.list(Keys.run(old))).isEmpty();
        assertThat(cluster.database
                        .sql("select from batch_job_execution_params where parameter_value = ?")
                        .param(old)
                        .query()
                        .listOfRows())
                .isEmpty();
        assertThat(cluster.outputs(recent)).hasSize(2);
    }

    private void put(String members) {
        http.send("PUT", "/schedules/" + name, "{'cron':'" + nightly + "','template':'letter'," + members + "}")
                .json();
    }

    /** The firings, the newest first. */
    private JsonNode passNights(int nights) {
        cluster.database
                .sql("update schedules set next_at = ? where name = ?")
                .params(lastDue.minusDays(nights - 1L).toOffsetDateTime(), name)
                .update();
        return Cluster.soon()
                .until(
                        () -> http.get("/schedules/" + name).json().path("firings"),
                        firings -> firings.size() == nights);
    }

    private String keyOf(ZonedDateTime day) {
        return "inputs/" + name + "/" + day.toLocalDate().format(DateTimeFormatter.BASIC_ISO_DATE) + ".csv";
    }
}
