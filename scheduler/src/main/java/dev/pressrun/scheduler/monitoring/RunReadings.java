package dev.pressrun.scheduler.monitoring;

import dev.pressrun.scheduler.runs.Forecast;
import dev.pressrun.scheduler.runs.Forecasts;
import dev.pressrun.scheduler.runs.RunState;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The runs that have not ended. They are taken together by schedule, because a run's id would be a label without bound. */
@Component
final class RunReadings implements Gauges.Source {
    /** No schedule can have this name. */
    private static final String UNSCHEDULED = "(none)";

    private final JdbcClient database;
    private final Forecasts forecasts;

    RunReadings(JdbcClient database, Forecasts forecasts) {
        this.database = database;
        this.forecasts = forecasts;
    }

    @Override
    public List<Reading> read() {
        List<Forecast> open = forecasts.all();
        List<Reading> readings = new ArrayList<>();
        for (RunState state : EnumSet.range(RunState.QUEUED, RunState.FINISHING)) {
            readings.add(new Reading(
                    "pressrun.runs.open", "state", state.id(), sum(open, run -> run.state() == state ? 1 : 0)));
        }
        bySchedule(open).forEach((schedule, runs) -> Map.of(
                        "pressrun.runs.records", sum(runs, run -> (double) run.records()),
                        "pressrun.runs.records.done", sum(runs, run -> (double) run.done()),
                        "pressrun.runs.remaining.seconds", worst(runs, RunReadings::remaining),
                        "pressrun.runs.lateness.seconds", worst(runs, run -> seconds(run.lateness())),
                        "pressrun.runs.silence.seconds", worst(runs, run -> seconds(run.silence())))
                .forEach((meter, value) -> readings.add(new Reading(meter, "schedule", schedule, value))));
        return readings;
    }

    private Map<String, List<Forecast>> bySchedule(List<Forecast> open) {
        Map<String, List<Forecast>> groups = new HashMap<>();
        groups.put(UNSCHEDULED, new ArrayList<>());
        database.sql("select name from schedules").query(row -> {
            groups.put(row.getString(1), new ArrayList<>());
        });
        for (Forecast run : open) {
            groups.computeIfAbsent(
                            Objects.requireNonNullElse(run.schedule(), UNSCHEDULED), deleted -> new ArrayList<>())
                    .add(run);
        }
        return groups;
    }

    /** A run that should be moving and is not will never end at its present rate. */
    private static double remaining(Forecast run) {
        Instant finish = run.finish();
        if (finish != null) {
            return seconds(Duration.between(run.at(), finish));
        }
        return run.state() == RunState.RUNNING ? Double.POSITIVE_INFINITY : 0;
    }

    private static double sum(List<Forecast> runs, ToDoubleFunction<Forecast> figure) {
        return runs.stream().mapToDouble(figure).sum();
    }

    private static double worst(List<Forecast> runs, ToDoubleFunction<Forecast> figure) {
        return runs.stream().mapToDouble(figure).max().orElse(0);
    }

    private static double seconds(Duration time) {
        return time.toMillis() / 1000.0;
    }
}
