package dev.pressrun.worker;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.message.JobId;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Sha256;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.common.storage.StoredZip;
import dev.pressrun.engine.Document;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Stores a job's documents while it renders. No stored document is ever replaced: two conversions of one letter differ
 * in their bytes, and a worker that wakes from a freeze must not spoil what another has committed.
 */
final class Uploader implements AutoCloseable {
    private static final int UPLOADS_AT_ONCE = 8;

    private final ObjectStore store;
    private final WorkerMeters meters;
    private final ExecutorService uploads = Executors.newCachedThreadPool(task -> new Thread(task, "upload"));

    /** The accounts of a job's records, true to what is in the bucket. */
    record Stored(List<ManifestEntry> entries, @Nullable String archive) {}

    Uploader(ObjectStore store, WorkerMeters meters) {
        this.meters = meters;
        this.store = store;
    }

    Stored store(Job job, Rendering rendering) {
        return job.options().zip() ? asArchive(job, rendering) : asFiles(job, rendering);
    }

    private Stored asArchive(Job job, Rendering rendering) {
        List<ManifestEntry> entries = new ArrayList<>();
        try (Spool archive = Spool.of(out -> {
            StoredZip zip = new StoredZip(out);
            rendering.into(outcome -> {
                outcome.documents().forEach(document -> zip.add(document.path(), document.content()));
                entries.addAll(outcome.entries());
            });
            zip.finish();
        })) {
            if (entries.stream().allMatch(entry -> entry.files().isEmpty())) {
                return new Stored(entries, null);
            }
            String key = Keys.archive(job.id(), archive.sha256());
            return Outage.outwait(() -> meters.upload(() -> {
                store.put(key, archive, "application/zip");
                return new Stored(entries, key);
            }));
        }
    }

    private Stored asFiles(Job job, Rendering rendering) {
        List<ManifestEntry> entries = new ArrayList<>();
        Deque<Future<List<ManifestEntry>>> underWay = new ArrayDeque<>();
        try {
            rendering.into(outcome -> {
                if (underWay.size() == UPLOADS_AT_ONCE) {
                    entries.addAll(await(underWay.remove()));
                }
                underWay.add(uploads.submit(() -> upload(job.id(), outcome)));
            });
            while (!underWay.isEmpty()) {
                entries.addAll(await(underWay.remove()));
            }
            return new Stored(entries, null);
        } finally {
            underWay.forEach(upload -> upload.cancel(true));
        }
    }

    private List<ManifestEntry> upload(JobId id, Outcome outcome) {
        Map<ManifestFile, ManifestFile> stored = new HashMap<>();
        for (Document document : outcome.documents()) {
            stored.put(document.file(), Outage.outwait(() -> meters.upload(() -> upload(id, document))));
        }
        return outcome.entries().stream()
                .map(entry -> new ManifestEntry(
                        entry.record(),
                        entry.source(),
                        entry.line(),
                        entry.status(),
                        entry.files().stream()
                                .map(file -> stored.getOrDefault(file, file))
                                .toList(),
                        entry.problems()))
                .toList();
    }

    /** If an earlier attempt has stored the document, its bytes stand and the manifest describes those. */
    private ManifestFile upload(JobId id, Document document) {
        String key = Keys.file(id.run(), document.path());
        ManifestFile own = document.file();
        if (store.putIfAbsent(key, document.content(), document.format().mediaType())) {
            return own;
        }
        byte[] earlier = store.require(key);
        return new ManifestFile(own.path(), own.format(), earlier.length, own.pages(), Sha256.of(earlier));
    }

    private static <T> T await(Future<T> upload) {
        try {
            return upload.get();
        } catch (InterruptedException e) {
            throw Faults.interrupted();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a document was not stored", e.getCause());
        }
    }

    @Override
    public void close() {
        uploads.shutdownNow();
    }
}
