package dev.pressrun.scheduler.outputs;

import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.StorageSettings;
import dev.pressrun.common.telemetry.Stages;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestFile;
import dev.pressrun.scheduler.http.Api;
import dev.pressrun.scheduler.notices.Notices;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.RunState;
import dev.pressrun.scheduler.runs.RunView;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;

/** Says that a run has ended: an event's by a completion, any other on the topic of runs and to its webhook. */
@Component
final class Announcements {
    private final Notices notices;
    private final String bucket;
    private final MeterRegistry meters;
    private final Timer eventLatency;

    Announcements(Notices notices, StorageSettings storage, MeterRegistry meters) {
        this.notices = notices;
        this.bucket = storage.bucket();
        this.meters = meters;
        this.eventLatency = Stages.histogram("pressrun.event.latency").register(meters);
        Stream.of(RunState.COMPLETED, RunState.CANCELLED, RunState.FAILED).forEach(this::ends);
    }

    /** Call it in the transaction that ends the run. */
    void ended(Run run, Optional<ManifestEntry> first) {
        String eventId = run.plan().trigger().eventId();
        if (eventId != null) {
            notices.post(Topic.COMPLETIONS, eventId, completion(eventId, run, first));
            eventLatency.record(Duration.between(run.createdAt(), Objects.requireNonNull(run.endedAt())));
            return;
        }
        notices.post(Topic.RUNS, run.id(), RunView.of(run));
        if (run.plan().webhook() != null) {
            notices.post(URI.create(run.plan().webhook()), run.id(), RunView.of(run));
        }
        ends(run.state()).increment();
    }

    private Completion completion(String id, Run run, Optional<ManifestEntry> only) {
        String source = run.plan().trigger().eventSource();
        return only.map(entry -> new Completion(
                        id,
                        source,
                        entry.status().id(),
                        run.id(),
                        entry.files().stream().map(file -> stored(run, file)).toList(),
                        entry.status() == ManifestEntry.Status.FAILED ? entry.report() : null))
                .orElseGet(() -> new Completion(id, source, "failed", run.id(), List.of(), run.error()));
    }

    private Completion.StoredFile stored(Run run, ManifestFile file) {
        return new Completion.StoredFile(
                bucket,
                Keys.file(run.id(), file.path()),
                Api.ROOT + "/runs/" + run.id() + "/outputs/"
                        + UriUtils.encodePath(file.path(), StandardCharsets.UTF_8)
                                .replace(";", "%3B"),
                file.format(),
                file.bytes(),
                file.pages(),
                file.sha256());
    }

    private Counter ends(RunState state) {
        return meters.counter("pressrun.runs.ended", "state", state.id());
    }
}
