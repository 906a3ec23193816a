package dev.pressrun.cli.services;

import static dev.pressrun.cli.services.Cluster.soon;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class MonitoringTest {
    private static Night night;

    @BeforeAll
    static void workANight(@TempDir Path folder) throws IOException {
        night = new Night(folder);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        night.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs", "workers"})
    void everyQueryOfADashboardGivesNumbers(String dashboard) {
        List<JsonNode> targets = JsonMapper.shared()
                .readTree(Program.checkout().resolve("deploy/grafana/dashboards/" + dashboard + ".json"))
                .findParents("expr");

        assertThat(targets).hasSizeGreaterThan(20);
        soon().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> SoftAssertions.assertSoftly(softly -> targets.forEach(target -> {
                    String query = target.path("expr").asString().replaceAll("\\$__(rate_interval|range)", "10m");
                    softly.assertThat(
                                    target.has("instant") ? night.prometheus.now(query) : night.prometheus.soFar(query))
                            .as(query)
                            .anyMatch(value -> !value.equals("NaN"));
                })));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pressrun_records_total{outcome="rendered"}                 | 120
            pressrun_records_total{outcome="failed"}                   | 3
            pressrun_failures_total{code="value_invalid"}              | 3
            pressrun_documents_total{format="docx",outcome="rendered"} | 120
            pressrun_documents_total{format="pdf",outcome="rendered"}  | 117
            pressrun_documents_total{format="pdf",outcome="failed"}    | 3
            pressrun_runs_ended_total{state="failed"}                  | 1
            pressrun_dead_letters_total{kind="event"}                  | 1
            pressrun_workers                                           | 1
            sum(pressrun_jobs_backlog + pressrun_jobs_oldest_seconds)  | 0
            sum(pressrun_runs_lateness_seconds + pressrun_runs_records) | 0
            pressrun_template_cache_total{result="miss"}               | 3
            pressrun_office_processes{lane="bulk"}                     | 1
            count(sum by (stage) (pressrun_stage_duration_seconds_count) > 0) | 8
            pressrun_schedule_failing{schedule="fed"}                  | 0
            pressrun_schedule_failing{schedule="starved"}              | 1
            pressrun_schedule_last_success_seconds{schedule="starved"} | 0
            time() - pressrun_schedule_last_success_seconds{schedule="fed"} < bool 600 | 1
            count(ALERTS{alertname="PressrunScheduleMissed"})          | 1
            count(ALERTS{alertname="PressrunDeadLetters",alertstate="firing"}) | 1
            """)
    void theMetersTellWhatHappened(String query, String value) {
        soon().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(night.prometheus.now(query)).containsExactly(value));
    }

    @Test
    void workAddsNoSeriesButThoseOfNewSchedules() {
        assertThat(series(night.worker.get("/actuator/prometheus").text())).isEqualTo(series(night.workerAtStart));
        assertThat(series(night.scheduler.get("/actuator/prometheus").text()))
                .filteredOn(series -> !series.matches(".*schedule=\"(fed|starved)\".*"))
                .containsExactlyElementsOf(series(night.schedulerAtStart));
    }

    @Test
    void theRulesAndTheManualNameTheMetersThatThereAre() throws IOException {
        String scraped = night.scheduler.get("/actuator/prometheus").text() + night.workerAtStart;
        Set<String> meters = found("(?m)^# TYPE (pressrun_\\w+?)(?:_max)? ", scraped);

        assertThat(found("(pressrun_\\w+)", Files.readString(Prometheus.RULES)))
                .isNotEmpty()
                .isSubsetOf(meters);
        assertThat(found(
                        "`(pressrun_\\w+)`", Files.readString(Program.checkout().resolve("docs/monitoring.md"))))
                .isEqualTo(meters);
    }

    @Test
    void aRequestsTraceReachesTheWorkerThroughKafka() {
        String accepted = "POST /api/v1/runs > accept > ";

        soon().untilAsserted(() -> assertThat(night.collector.paths(Night.RUN_TRACE))
                .contains(
                        "pressrun-scheduler: " + accepted + "slice",
                        "pressrun-worker: " + accepted + "job > template",
                        "pressrun-worker: " + accepted + "job > render",
                        "pressrun-worker: " + accepted + "job > commit",
                        "pressrun-scheduler: " + accepted + "finish"));
        assertThat(night.collector.dump()).contains(night.run).doesNotContain("Person");
    }

    @Test
    void soDoesAnEventsTrace() {
        soon().untilAsserted(() -> assertThat(night.collector.paths(Night.EVENT_TRACE))
                .contains("pressrun-worker: accept > job > render"));
    }

    @Test
    void aWorkersLogLinesNameTheRunTheJobAndTheTrace() {
        String log = night.workerProgram.output();
        List<JsonNode> commits = log.lines()
                .filter(line -> line.contains("Committed") && line.contains(night.run))
                .map(JsonMapper.shared()::readTree)
                .toList();

        assertThat(commits)
                .extracting(line -> line.path("job").asString())
                .hasSize(12)
                .contains("1", "12");
        assertThat(commits).extracting(line -> line.path("run").asString()).containsOnly(night.run);
        assertThat(commits).extracting(line -> line.path("traceId").asString()).containsOnly(Night.RUN_TRACE);
        assertThat(log).doesNotContain("Person");
    }

    @Test
    void aWorkerStartsLibreOfficeForTheFirstProbeAndIsReadyOnceItHasConverted() {
        assertThat(night.workerAtStart).contains("pressrun_office_starts_total{lane=\"event\"} 0.0");
        assertThat(night.worker.get("/actuator/health/readiness").status()).isEqualTo(503);

        soon().until(() -> night.worker.get("/actuator/health/readiness").status() == 200);
        assertThat(night.worker.get("/actuator/prometheus").text())
                .contains("pressrun_batching_documents_total{lane=\"event\",route=\"alone\"} 1.0");
    }

    @Test
    void aRunKeepsItsDeadlineAndAScheduledOneIsDueByTheNextFiring() {
        JsonNode submitted = night.scheduler.get("/runs/" + night.run).json();
        JsonNode schedule = night.scheduler.get("/schedules/fed").json();
        JsonNode fired = night.scheduler
                .get("/runs/" + schedule.at("/firings/0/run").asString())
                .json();

        assertThat(Duration.between(time(submitted, "createdAt"), time(submitted, "deadline")))
                .hasSeconds(1);
        assertThat(Duration.between(time(fired, "deadline"), time(schedule, "nextAt"))
                        .abs())
                .isLessThan(Duration.ofSeconds(1));
        assertThat(night.scheduler
                        .upload("/runs", null, Samples.csv(1), "{'template':'letter','deadline':'soon'}")
                        .refusal(400))
                .contains("deadline", "90m");
    }

    private static Instant time(JsonNode object, String member) {
        return Instant.parse(object.path(member).asString());
    }

    private static Set<String> series(String scrape) {
        return found("(?m)^(pressrun_\\S+) ", scrape);
    }

    private static Set<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
