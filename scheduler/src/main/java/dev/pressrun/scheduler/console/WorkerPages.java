package dev.pressrun.scheduler.console;

import dev.pressrun.scheduler.jobs.Workers;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
final class WorkerPages {

    private final Pages pages;
    private final Workers workers;

    private record Shown(String id, int slots, int busy, List<Held> jobs, Wording.Moment seen) {}

    private record Held(String run, String number) {}

    WorkerPages(Pages pages, Workers workers) {
        this.pages = pages;
        this.workers = workers;
    }

    @GetMapping("/console/workers")
    ResponseEntity<String> all() {
        return pages.page("workers", "Workers")
                .with(
                        "workers",
                        workers.alive().stream().map(WorkerPages::shown).toList())
                .with("live", true)
                .whole();
    }

    private static Shown shown(Workers.Worker worker) {
        List<Held> jobs = worker.jobs().stream()
                .map(job -> job.split("/", 2))
                .map(parts -> new Held(parts[0], parts[1]))
                .toList();
        return new Shown(worker.id(), worker.slots(), jobs.size(), jobs, Wording.moment(worker.seenAt()));
    }
}
