package dev.pressrun.cli.client;

import dev.pressrun.cli.console.ProgressBar;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** Follows a run for a person, on standard error. */
record Watch(Api api, PrintWriter err) {
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(10);
    private static final Duration SUSPICIOUSLY_IDLE = Duration.ofSeconds(45);
    private static final int FAILURES_SHOWN = 20;

    /** Shows progress until the run is at rest. A restart of the scheduler is sat out, as the run outlives it. */
    Run await(Run first) throws IOException, InterruptedException {
        Run run = first;
        Instant hintAt = Instant.now().plus(SUSPICIOUSLY_IDLE);
        try (var bar = new ProgressBar(err)) {
            bar.startFrom(run.done());
            while (!run.isAtRest()) {
                Run next = askPatiently(run.id(), bar);
                if (next.state().equals("paused") && !run.state().equals("paused")) {
                    bar.println("The run is paused; 'pressrun resume " + run.id() + "' lets it go on.");
                }
                if (next.done() == 0 && Instant.now().isAfter(hintAt)) {
                    bar.println("No record is done yet. Is a worker running? If so, its log says what it waits for.");
                    hintAt = Instant.MAX;
                }
                run = next;
                bar.update(run.done(), run.count("failed"), run.total());
            }
        }
        return run;
    }

    private Run askPatiently(String id, ProgressBar bar) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(LONGEST_OUTAGE);
        for (boolean first = true; ; first = false) {
            try {
                return new Run(api.get(Run.path(id) + "?wait=1"));
            } catch (Unreachable away) {
                if (Instant.now().isAfter(deadline)) {
                    throw away;
                }
                if (first) {
                    bar.println("The scheduler does not answer; still waiting for run " + id + ".");
                }
                Thread.sleep(1_000);
            }
        }
    }

    /** Tells the run's notes, its first failed records, and why it stopped if it did. */
    void explain(Run run) throws IOException {
        run.notes().forEach(err::println);
        long failed = run.count("failed");
        if (failed > 0) {
            JsonNode failures = api.get(Run.path(run.id()) + "/failures?limit=" + FAILURES_SHOWN);
            failures.path("failures")
                    .forEach(failure -> err.println(failure.path("message").asString("")));
        }
        if (failed > FAILURES_SHOWN) {
            err.printf(Locale.ROOT, "... and %,d more; the manifest lists them all.%n", failed - FAILURES_SHOWN);
        }
        if (!run.text("error").isEmpty()) {
            err.println(run.text("error"));
        }
    }
}
