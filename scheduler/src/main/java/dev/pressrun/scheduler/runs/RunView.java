package dev.pressrun.scheduler.runs;

import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.http.Api;
import io.swagger.v3.oas.annotations.media.Schema;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;

/**
 * A run as the API, the topic of ended runs and webhooks show it.
 *
 * @param sliced whether {@code records} is final
 * @param notes what was detected in the data, and warnings
 * @param error why the run has failed or halted
 */
@Schema(name = "Run")
public record RunView(
        String id,
        RunState state,
        boolean ended,
        String origin,
        String template,
        String templateVersion,
        String data,
        RunOptions options,
        boolean sliced,
        long records,
        long rendered,
        long failed,
        long skipped,
        List<String> notes,
        @Nullable String error,
        @Nullable String retryOf,
        @Nullable String schedule,
        @Nullable String eventId,
        Instant createdAt,
        @Nullable Instant deadline,
        @Nullable Instant endedAt) {

    public static RunView of(Run run) {
        Plan plan = run.plan();
        Run.Tally tally = run.tally();
        return new RunView(
                run.id(),
                run.state(),
                run.ended(),
                plan.trigger().origin(),
                plan.template().name(),
                plan.template().version(),
                run.data(),
                plan.options(),
                run.sliced(),
                tally.records(),
                tally.rendered(),
                tally.failed(),
                tally.skipped(),
                run.notes(),
                run.error(),
                plan.trigger().retryOf(),
                plan.trigger().schedule(),
                plan.trigger().eventId(),
                run.createdAt(),
                plan.deadline() == null ? null : run.createdAt().plus(plan.deadline()),
                run.endedAt());
    }

    /** The answer to a request that has started a run. */
    public static ResponseEntity<RunView> accepted(Run run) {
        return ResponseEntity.accepted()
                .location(URI.create(Api.ROOT + "/runs/" + run.id()))
                .body(of(run));
    }
}
