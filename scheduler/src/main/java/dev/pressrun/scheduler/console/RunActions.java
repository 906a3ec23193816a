package dev.pressrun.scheduler.console;

import dev.pressrun.scheduler.runs.Requests;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.RunControl;
import dev.pressrun.scheduler.runs.RunState;
import dev.pressrun.scheduler.runs.Runs;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

@Controller
@RequestMapping("/console/runs/{id}")
final class RunActions {

    private final Pages pages;
    private final Runs runs;
    private final RunControl control;
    private final Requests requests;
    private final Drafts drafts;

    RunActions(Pages pages, Runs runs, RunControl control, Requests requests, Drafts drafts) {
        this.pages = pages;
        this.runs = runs;
        this.control = control;
        this.requests = requests;
        this.drafts = drafts;
    }

    @PostMapping("/pause")
    ResponseEntity<String> pause(@PathVariable String id) {
        return show(control.pause(id));
    }

    @PostMapping("/resume")
    ResponseEntity<String> resume(@PathVariable String id) {
        return show(control.resume(id));
    }

    @PostMapping("/cancel")
    ResponseEntity<String> cancel(@PathVariable String id) {
        return show(control.cancel(id));
    }

    /** A run that failed as a whole has no failed records to pick, so it begins again as a draft. */
    @PostMapping("/retry")
    ResponseEntity<String> retry(
            @PathVariable String id,
            @RequestParam(required = false) @Nullable MultipartFile template,
            @RequestParam(required = false) @Nullable MultipartFile data,
            @RequestParam String once)
            throws IOException {
        Run earlier = runs.get(id);
        if (earlier.state() == RunState.FAILED && earlier.tally().failed() == 0) {
            return pages.redirect("/console/drafts/"
                    + drafts.again(earlier, Drafts.chosen(template), Drafts.chosen(data))
                            .id());
        }
        return show(requests.retry(earlier, Drafts.chosen(template), Drafts.chosen(data), "console " + once));
    }

    private ResponseEntity<String> show(Run run) {
        return pages.redirect("/console/runs/" + run.id());
    }
}
