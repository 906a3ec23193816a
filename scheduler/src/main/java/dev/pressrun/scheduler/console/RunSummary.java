package dev.pressrun.scheduler.console;

import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.RunState;
import dev.pressrun.scheduler.runs.RunView;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A run's progress in the words of the pages.
 *
 * @param tone the colour of its state: {@code busy}, {@code good}, {@code warn}, {@code bad} or {@code idle}
 * @param edges where the rendered, the failed and the skipped end on the progress bar, from 0 to 100
 * @param finish when it ended, or will at this rate; null if that cannot be told
 */
record RunSummary(
        RunView run,
        String state,
        String tone,
        int percent,
        Edges edges,
        long remaining,
        String rate,
        Wording.Moment started,
        Wording.@Nullable Moment finish,
        String took,
        String version) {

    record Edges(double rendered, double failed, double skipped) {}

    static RunSummary of(Run run, double rate) {
        Run.Tally tally = run.tally();
        long done = tally.rendered() + tally.failed() + tally.skipped();
        long remaining = tally.records() - done;
        double share = 100.0 / Math.max(1, tally.records());
        Instant end = run.endedAt();
        boolean moving = run.state() == RunState.RUNNING && run.sliced() && rate > 0;
        Instant finish = moving ? Instant.now().plusSeconds(1 + Math.round(remaining / rate)) : end;
        return new RunSummary(
                RunView.of(run),
                run.state().id(),
                run.state() == RunState.COMPLETED && tally.failed() > 0
                        ? "warn"
                        : tone(run.state().id()),
                (int) (done * 100 / Math.max(1, tally.records())),
                new Edges(tally.rendered() * share, (tally.rendered() + tally.failed()) * share, done * share),
                remaining,
                rate > 0 ? Wording.decimal(rate) : "",
                Wording.moment(run.createdAt()),
                finish == null ? null : Wording.moment(finish),
                end == null ? "" : Wording.span(Duration.between(run.createdAt(), end)),
                Wording.version(run.plan().template().version()));
    }

    static String tone(String state) {
        return switch (state) {
            case "queued", "running", "finishing" -> "busy";
            case "completed", "rendered" -> "good";
            case "paused", "cancelling", "missed", "overlapped" -> "warn";
            case "failed", "halted" -> "bad";
            default -> "idle";
        };
    }

    boolean pausable() {
        return run.state() == RunState.QUEUED || run.state() == RunState.RUNNING;
    }

    boolean resumable() {
        return run.state() == RunState.PAUSED || run.state() == RunState.HALTED;
    }

    boolean cancellable() {
        return pausable() || resumable();
    }

    boolean retriable() {
        return run.ended() && (run.failed() > 0 || run.state() == RunState.FAILED);
    }

    /** Whether a retry takes all its records, not only those that failed. */
    boolean broken() {
        return run.state() == RunState.FAILED && run.failed() == 0;
    }
}
