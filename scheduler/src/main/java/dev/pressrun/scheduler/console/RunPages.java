package dev.pressrun.scheduler.console;

import dev.pressrun.engine.Format;
import dev.pressrun.scheduler.duty.Outages;
import dev.pressrun.scheduler.jobs.Workers;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.Runs;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
final class RunPages {

    private static final int PAGE = 25;
    private static final int MOST_CAUSES = 10;

    private final Pages pages;
    private final Runs runs;
    private final Throughput throughput;
    private final Causes causes;
    private final RunRecords records;
    private final Workers workers;
    private final JdbcClient database;

    private record Shown(Causes.Cause cause, RunRecords.@Nullable Found example) {}

    record Totals(long open, long waiting, long rendered, long failed, long deadLetters) {}

    RunPages(
            Pages pages,
            Runs runs,
            Throughput throughput,
            Causes causes,
            RunRecords records,
            Workers workers,
            JdbcClient database) {
        this.pages = pages;
        this.runs = runs;
        this.throughput = throughput;
        this.causes = causes;
        this.records = records;
        this.workers = workers;
        this.database = database;
    }

    @GetMapping("/")
    ResponseEntity<String> runs(
            @RequestParam(defaultValue = "false") boolean events,
            @RequestParam(required = false) @Nullable String before) {
        List<Run> newest = runs.newest(events ? List.of("event") : List.of("api", "schedule"), before, PAGE + 1);
        Totals totals = totals();
        int alive = workers.alive().size();
        return pages.page("runs", "Runs")
                .with("runs", newest.stream().limit(PAGE).map(this::summary).toList())
                .with("events", events)
                .with("older", newest.size() > PAGE ? newest.get(PAGE - 1).id() : null)
                .with("totals", totals)
                .with("workers", alive)
                .with("unattended", alive == 0 && totals.open() > 0)
                .with("live", true)
                .whole();
    }

    @GetMapping("/console/runs/{id}")
    ResponseEntity<String> run(@PathVariable String id) {
        Run run = runs.get(id);
        List<Causes.Cause> all = causes.of(id);
        List<Shown> shown = all.stream()
                .limit(MOST_CAUSES)
                .map(cause -> new Shown(
                        cause, ifAtHand(run, Long.parseLong(cause.numbers().get(0)))))
                .toList();
        return pages.page("run", run.plan().template().name())
                .with("summary", summary(run))
                .with("chart", throughput.chart(run))
                .with("causes", shown)
                .with("otherCauses", all.size() - shown.size())
                .with("onlyTheFirst", run.tally().failed() > Causes.MOST_READ ? Causes.MOST_READ : 0)
                .with(
                        "formats",
                        run.plan().options().formats().stream()
                                .map(Format::name)
                                .collect(Collectors.joining(", ")))
                .with(
                        "retries",
                        database.sql("select id from runs where retry_of = ? order by seq")
                                .param(id)
                                .query(String.class)
                                .list())
                .with("single", run.ended() && run.tally().records() == 1 ? ifAtHand(run, 1) : null)
                .with("unattended", !run.ended() && workers.alive().isEmpty())
                .with("once", UUID.randomUUID())
                .with("live", !run.ended())
                .whole();
    }

    /** A run's page is wanted most when the bucket is down, so it then goes without the records. */
    private RunRecords.@Nullable Found ifAtHand(Run run, long number) {
        try {
            return records.find(run, number).orElse(null);
        } catch (RuntimeException e) {
            if (Outages.behind(e).isEmpty()) {
                throw e;
            }
            return null;
        }
    }

    private RunSummary summary(Run run) {
        return RunSummary.of(run, throughput.rate(run));
    }

    private Totals totals() {
        return database.sql("""
                select count(*) filter (where ended_at is null) as open,
                    coalesce(sum(records - rendered - failed - skipped), 0) as waiting,
                    coalesce(sum(rendered), 0) as rendered, coalesce(sum(failed), 0) as failed,
                    (select count(*) from dead_letters) as dead_letters
                from runs where ended_at is null or ended_at > now() - interval '24 hours'""").query(Totals.class).single();
    }
}
