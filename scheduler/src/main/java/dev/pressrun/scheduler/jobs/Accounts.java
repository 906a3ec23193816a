package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.message.JobId;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Results;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.Slices;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestEntry.Status;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What became of each record of an ended job: from its result, or from its slice if it was never rendered. */
@Component
public final class Accounts {
    private final ObjectStore store;
    private final Results<ManifestEntry> results;
    private final Jobs jobs;

    /** The documents are in the archive if there is one, and otherwise under their own keys. */
    public record Account(
            List<ManifestEntry> entries, @Nullable String archive) {}

    Accounts(ObjectStore store, Results<ManifestEntry> results, Jobs jobs) {
        this.store = store;
        this.results = results;
        this.jobs = jobs;
    }

    /** The accounts of a run whose jobs have all ended, in record order, each read when it is reached. */
    public Iterable<Account> of(String run) {
        List<Job> all = jobs.of(run);
        return () -> all.stream()
                .map(job -> account(new JobId(run, job.number()), job))
                .iterator();
    }

    List<ManifestEntry> entries(JobId id, Job job, JobResult<ManifestEntry> result) {
        return switch (result.ending()) {
            case RENDERED -> result.entries();
            case CANCELLED -> unrendered(id, job, Status.SKIPPED, List.of());
            case ABANDONED ->
                unrendered(
                        id,
                        job,
                        Status.FAILED,
                        List.of(new Problem(Code.ABANDONED, "its job was given up: " + result.reason(), null)));
        };
    }

    /** Deletes what workers that died have stored of a job that ends without documents. */
    void removeOutputs(JobId id) {
        if (store.size(Keys.claim(id)).isPresent()) {
            store.deleteAll(Keys.archives(id));
            Set<String> names = orders(id).stream().map(Order::name).collect(Collectors.toSet());
            int path = Keys.file(id.run(), "").length();
            store.deleteAll(Keys.files(id.run(), names), key -> names.contains(Order.nameOf(key.substring(path))));
            store.delete(List.of(Keys.claim(id)));
        }
    }

    private Account account(JobId id, Job job) {
        JobResult<ManifestEntry> result = job.state().equals("cancelled")
                ? JobResult.cancelled()
                : results.find(id).orElseThrow(() -> new IllegalStateException("the result of job " + id + " is gone"));
        return new Account(entries(id, job, result), result.archive());
    }

    private List<ManifestEntry> unrendered(JobId id, Job job, Status status, List<Problem> problems) {
        List<Order> orders = orders(id);
        if (orders.isEmpty()) {
            return LongStream.range(job.firstRecord(), job.firstRecord() + job.records())
                    .mapToObj(number -> new ManifestEntry(number, "a lost slice", 0, status, List.of(), problems))
                    .toList();
        }
        return orders.stream()
                .flatMap(order -> order.records().stream()
                        .map(record -> new ManifestEntry(
                                record.number(), order.source(), record.line(), status, List.of(), problems)))
                .toList();
    }

    /** None if the slice is gone or damaged, which may be the very reason why the job was given up. */
    private List<Order> orders(JobId id) {
        Optional<byte[]> slice = store.read(Keys.slice(id));
        try {
            return slice.map(Slices::read).orElse(List.of());
        } catch (RuntimeException damaged) {
            return List.of();
        }
    }
}
