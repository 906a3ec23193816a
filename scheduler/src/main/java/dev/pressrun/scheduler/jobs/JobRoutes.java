package dev.pressrun.scheduler.jobs;

import dev.pressrun.scheduler.http.Api;
import dev.pressrun.scheduler.runs.Runs;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.ROOT)
final class JobRoutes {
    private final Runs runs;
    private final Jobs jobs;
    private final Workers workers;

    record JobList(List<Job> jobs) {}

    record WorkerList(List<Workers.Worker> workers) {}

    JobRoutes(Runs runs, Jobs jobs, Workers workers) {
        this.runs = runs;
        this.jobs = jobs;
        this.workers = workers;
    }

    @Operation(summary = "List a run's jobs")
    @GetMapping("/runs/{id}/jobs")
    JobList listJobs(@PathVariable String id) {
        return new JobList(jobs.of(runs.get(id).id()));
    }

    @Operation(summary = "List the workers that were heard of in the last 30 seconds")
    @GetMapping("/workers")
    WorkerList listWorkers() {
        return new WorkerList(workers.alive());
    }
}
