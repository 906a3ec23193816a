package dev.pressrun.worker;

import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobMessage;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.common.message.Lane;
import dev.pressrun.common.message.Wire;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Results;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.common.telemetry.Stage;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a job to its commit: claim, outputs, result, in that order. Outages are waited out in place. */
final class Attempts {
    private static final Logger LOG = LoggerFactory.getLogger(Attempts.class);

    private final ObjectStore store;
    private final Results<ManifestEntry> results;
    private final Presses presses;
    private final Uploader uploader;
    private final Leftovers leftovers;
    private final WorkerMeters meters;
    private final String worker;

    /** A job that is being narrowed runs alone, so that another job's crash cannot be laid to its record. */
    private final ReadWriteLock floor = new ReentrantReadWriteLock(true);

    Attempts(
            ObjectStore store,
            Results<ManifestEntry> results,
            Presses presses,
            Uploader uploader,
            Leftovers leftovers,
            WorkerMeters meters,
            WorkerSettings settings) {
        this.store = store;
        this.results = results;
        this.presses = presses;
        this.uploader = uploader;
        this.leftovers = leftovers;
        this.meters = meters;
        this.worker = settings.id();
    }

    /** Whether the job now has a result, from this worker or another; if not, it has been started too often. */
    boolean commit(Lane lane, JobMessage message) {
        JobId id = message.id();
        Optional<Claim> earlier =
                Outage.outwait(() -> store.read(Keys.claim(id))).map(json -> Wire.read(json, Claim.class));
        Optional<JobResult<ManifestEntry>> committed = Outage.outwait(() -> results.find(id));
        if (committed.isPresent()) {
            LOG.info("The job is committed already");
            // Closing a job removes its claim, while a worker that dies later may still be storing.
            if (earlier.isPresent() || committed.get().ending() != JobResult.Ending.RENDERED) {
                Outage.outwait(() -> store.read(Keys.slice(id)))
                        .ifPresent(slice -> leftovers.remove(Job.of(message, slice), committed.get()));
                release(id);
            }
            return true;
        }
        Claim claim = earlier.orElse(Claim.NONE).startedAgain();
        if (claim.exceedsPatience()) {
            return false;
        }
        byte[] slice = slice(id);
        Lock turn = claim.needsNarrowing() ? floor.writeLock() : floor.readLock();
        turn.lock();
        try {
            record(id, claim);
            attempt(lane, Job.of(message, slice), claim);
        } finally {
            turn.unlock();
        }
        release(id);
        return true;
    }

    private void attempt(Lane lane, Job job, Claim claim) {
        JobResult<ManifestEntry> own = Outage.outwait(() -> render(lane, job, claim));
        JobResult<ManifestEntry> committed =
                meters.stage(Stage.COMMIT, () -> Outage.outwait(() -> results.commit(job.id(), own)));
        boolean won = committed.equals(own);
        if (claim.followsAnother() || !won) {
            leftovers.remove(job, committed);
        }
        if (won) {
            meters.made(job.options().formats(), own.entries());
        }
        LOG.info(
                won ? "Committed {} records" : "Another result came first for {} records",
                own.entries().size());
    }

    private JobResult<ManifestEntry> render(Lane lane, Job job, Claim claim) {
        try {
            Template template = meters.stage(Stage.TEMPLATE, () -> presses.template(lane, job));
            Rendering rendering = claim.needsNarrowing()
                    ? new Narrowing(template, job.orders(), claim, noted -> record(job.id(), noted))
                    : outcomes -> template.render(job.orders().iterator(), outcomes);
            Uploader.Stored stored = meters.stage(Stage.RENDER, () -> uploader.store(job, watchingTheDisk(rendering)));
            List<String> warnings =
                    template.warnings().stream().map(Problem::toString).toList();
            return new JobResult<>(
                    JobResult.Ending.RENDERED, worker, null, stored.archive(), stored.entries(), warnings);
        } catch (RuntimeException e) {
            Spool.requireRoom();
            throw e;
        }
    }

    /** LibreOffice fails on a full disk just as it does on a bad document, and the record must not get the blame. */
    private static Rendering watchingTheDisk(Rendering rendering) {
        return outcomes -> rendering.into(outcome -> {
            if (outcome.entries().stream()
                    .flatMap(entry -> entry.problems().stream())
                    .anyMatch(problem -> problem.code() == Code.CONVERSION_FAILED)) {
                Spool.requireRoom();
            }
            outcomes.accept(outcome);
        });
    }

    private byte[] slice(JobId id) {
        return Outage.outwait(() -> store.require(Keys.slice(id)));
    }

    private void record(JobId id, Claim claim) {
        Outage.outwait(() -> store.put(Keys.claim(id), Wire.write(claim), "application/json"));
    }

    private void release(JobId id) {
        Outage.outwait(() -> store.delete(List.of(Keys.claim(id))));
    }
}
