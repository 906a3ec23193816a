package dev.pressrun.scheduler.runs;

import dev.pressrun.scheduler.http.Api;
import dev.pressrun.scheduler.http.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.ROOT + "/runs")
final class RunRoutes {
    private final Runs runs;
    private final RunControl control;
    private final Failures failures;

    record RunList(List<RunView> runs) {}

    record FailureList(List<Failures.Failure> failures) {}

    RunRoutes(Runs runs, RunControl control, Failures failures) {
        this.runs = runs;
        this.control = control;
        this.failures = failures;
    }

    @Operation(summary = "List runs, the newest first")
    @GetMapping
    RunList listRuns(
            @RequestParam(defaultValue = "api,schedule") List<String> origin,
            @RequestParam(required = false) @Nullable String before,
            @RequestParam(defaultValue = "50") int limit) {
        if (origin.isEmpty() || !Trigger.ORIGINS.containsAll(origin)) {
            throw Refusal.malformed("origin takes any of " + String.join(", ", Trigger.ORIGINS));
        }
        return new RunList(runs.newest(origin, before, Api.page(limit)).stream()
                .map(RunView::of)
                .toList());
    }

    @Operation(summary = "Show a run, after waiting up to so many seconds for it to end or halt")
    @GetMapping("/{id}")
    RunView showRun(@PathVariable String id, @RequestParam(defaultValue = "0") int wait) throws InterruptedException {
        return RunView.of(runs.await(id, Api.waiting(wait)));
    }

    @Operation(summary = "List the records that have failed so far, by number")
    @GetMapping("/{id}/failures")
    FailureList listFailures(
            @PathVariable String id,
            @RequestParam(defaultValue = "0") long after,
            @RequestParam(defaultValue = "100") int limit) {
        return new FailureList(failures.after(runs.get(id).id(), after, Api.page(limit)));
    }

    @Operation(summary = "Publish no further jobs of a run")
    @PostMapping("/{id}/pause")
    RunView pauseRun(@PathVariable String id) {
        return RunView.of(control.pause(id));
    }

    @Operation(summary = "Go on with a paused or halted run")
    @PostMapping("/{id}/resume")
    RunView resumeRun(@PathVariable String id) {
        return RunView.of(control.resume(id));
    }

    @Operation(summary = "End a run, and count what is not yet rendered as skipped")
    @PostMapping("/{id}/cancel")
    RunView cancelRun(@PathVariable String id) {
        return RunView.of(control.cancel(id));
    }
}
