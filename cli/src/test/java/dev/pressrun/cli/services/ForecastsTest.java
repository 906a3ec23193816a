package dev.pressrun.cli.services;

import static dev.pressrun.cli.services.Cluster.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pressrun.scheduler.runs.Forecast;
import dev.pressrun.scheduler.runs.Forecasts;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;

/** A paused run of four jobs is given a past, within a transaction that the scheduler never sees. */
class ForecastsTest {
    private final Cluster cluster = Cluster.withoutWorker();
    private final Forecasts forecasts = cluster.bean(Forecasts.class);
    private String run;

    @BeforeEach
    void submit() {
        run = cluster.submit(Samples.csv(4 * Cluster.JOB_SIZE), ",'deadline':'1m'");
        cluster.http.post("/runs/" + run + "/pause").json();
        soon().until(() -> cluster.run(run).path("sliced").asBoolean());
    }

    @AfterEach
    void cancel() {
        cluster.http.post("/runs/" + run + "/cancel").json();
        assertThat(cluster.outcome(run)).startsWith("cancelled");
        assertThat(forecasts.of(run)).isEmpty();
    }

    @Test
    void theFinishFollowsFromTheLastMinutesRate() {
        Forecast forecast = given("running", 300, 200, 10);

        assertThat(forecast.rate()).isCloseTo(5 / 60.0, within(1e-9));
        assertThat(forecast.finish()).isEqualTo(forecast.at().plusSeconds(120));
        assertThat(forecast.lateness()).hasSeconds(60);
        assertThat(forecast.silence()).hasSeconds(10);
    }

    @Test
    void aYoungRunIsJudgedByTheTimeThatItHasHad() {
        Forecast forecast = given("running", 20, 15, 5);

        assertThat(forecast.finish()).isEqualTo(forecast.at().plusSeconds(20));
        assertThat(forecast.lateness()).isZero();
    }

    @Test
    void aStalledRunHasNoFinishAndAPausedOneIsNotSilent() {
        Forecast stalled = given("running", 3_000, 2_000, 900);

        assertThat(stalled.finish()).isNull();
        assertThat(stalled.silence()).isEqualTo(Duration.ofMinutes(15));
        assertThat(given("paused", 3_000, 2_000, 900).silence()).isZero();
    }

    /** The run began, and its first two jobs ended, so many seconds ago. Its deadline is in a minute. */
    private Forecast given(String state, int began, int firstEnded, int secondEnded) {
        return cluster.bean(TransactionTemplate.class).execute(transaction -> {
            transaction.setRollbackOnly();
            cluster.database
                    .sql("""
                            update jobs
                            set published_at = now() - make_interval(secs => :began),
                                not_before = now() - make_interval(secs => :began),
                                state = case when number <= 2 then 'done' else state end,
                                ended_at = now() - make_interval(secs => case number when 1 then :first when 2 then :second end)
                            where run = :run""")
                    .params(Map.of("run", run, "began", began, "first", firstEnded, "second", secondEnded))
                    .update();
            cluster.database.sql("""
                            update runs set state = ?, rendered = 10, created_at = now() - make_interval(secs => ?),
                                            deadline = now() + interval '1 minute'
                            where id = ?""").params(state, began, run).update();
            return forecasts.of(run).orElseThrow();
        });
    }
}
