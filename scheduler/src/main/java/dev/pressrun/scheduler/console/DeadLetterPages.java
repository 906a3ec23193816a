package dev.pressrun.scheduler.console;

import dev.pressrun.scheduler.events.Events;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.notices.DeadLetter;
import dev.pressrun.scheduler.notices.DeadLetters;
import dev.pressrun.scheduler.notices.Notices;
import dev.pressrun.scheduler.runs.Requests;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.RunView;
import dev.pressrun.scheduler.runs.Runs;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/console/dead-letters")
final class DeadLetterPages {

    private static final int PAGE = 25;
    private static final int LONGEST_QUOTE = 2_000;

    private final Pages pages;
    private final DeadLetters letters;
    private final Runs runs;
    private final Requests requests;
    private final Events events;
    private final Notices notices;

    private record Shown(
            String id,
            String kind,
            @Nullable String run,
            String record,
            String reason,
            String message,
            Wording.Moment died) {}

    DeadLetterPages(Pages pages, DeadLetters letters, Runs runs, Requests requests, Events events, Notices notices) {
        this.pages = pages;
        this.letters = letters;
        this.runs = runs;
        this.requests = requests;
        this.events = events;
        this.notices = notices;
    }

    @GetMapping
    ResponseEntity<String> all(@RequestParam(defaultValue = "" + Long.MAX_VALUE) long before) {
        List<Shown> newest = letters.newest(PAGE + 1, before).stream()
                .map(DeadLetterPages::shown)
                .toList();
        return pages.page("dead-letters", "Dead letters")
                .with("letters", newest.stream().limit(PAGE).toList())
                .with("older", newest.size() > PAGE ? newest.get(PAGE - 1).id() : null)
                .whole();
    }

    /** A letter leaves the list only after its replay has been accepted. */
    @PostMapping("/{id}/replay")
    ResponseEntity<String> replay(@PathVariable long id) throws IOException {
        DeadLetter letter = letters.newest(1, id + 1).stream()
                .filter(found -> found.id() == id)
                .findFirst()
                .orElseThrow(() -> Refusal.unknown("there is no dead letter " + id + "; it may have been replayed"));
        Run run = letter.kind().equals("event") ? events.replay(letters.message(id)) : replayOfRun(letter);
        letters.remove(id);
        return pages.redirect("/console/runs/" + run.id());
    }

    /** All dead jobs and records of a run share one retry, so that no document is made twice. */
    private Run replayOfRun(DeadLetter letter) throws IOException {
        if (letter.run() == null) {
            throw Refusal.conflict("its run has been deleted");
        }
        Run run = runs.get(letter.run());
        if (!letter.kind().equals("webhook")) {
            return requests.retry(run, null, null, "console replay " + run.id());
        }
        notices.post(URI.create(Objects.requireNonNull(run.plan().webhook())), run.id(), RunView.of(run));
        return run;
    }

    private static Shown shown(DeadLetter letter) {
        String message = Objects.toString(letter.message(), "");
        return new Shown(
                Long.toString(letter.id()),
                letter.kind(),
                letter.run(),
                Objects.toString(letter.record(), ""),
                letter.reason(),
                message.length() > LONGEST_QUOTE ? message.substring(0, LONGEST_QUOTE) + "…" : message,
                Wording.moment(letter.createdAt()));
    }
}
