package dev.pressrun.scheduler.outputs;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Sha256;
import dev.pressrun.engine.manifest.ManifestFile;
import dev.pressrun.scheduler.jobs.Accounts;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.springframework.stereotype.Component;

/** Reads a run's documents back from the bucket, whether they lie there singly or in the jobs' archives. */
@Component
final class Documents implements AutoCloseable {
    private static final int READ_AHEAD = 8;

    private final ObjectStore store;
    private final Accounts accounts;
    private final ExecutorService downloads =
            Executors.newFixedThreadPool(READ_AHEAD, task -> new Thread(task, "download"));

    /** Takes one document. */
    @FunctionalInterface
    interface Receiver {
        void accept(ManifestFile file, byte[] content) throws IOException;
    }

    Documents(ObjectStore store, Accounts accounts) {
        this.store = store;
        this.accounts = accounts;
    }

    /** Hands over the wanted documents in record order, each checked against its hash in the manifest. */
    void each(String run, Predicate<ManifestFile> wanted, Receiver receiver) throws IOException {
        Receiver checking = (file, content) -> {
            if (!Sha256.of(content).equals(file.sha256())) {
                throw new IllegalStateException("a document of run " + run + " was changed in the bucket");
            }
            receiver.accept(file, content);
        };
        for (Accounts.Account account : accounts.of(run)) {
            List<ManifestFile> files = account.files().stream().filter(wanted).toList();
            if (account.archive() == null) {
                fromKeys(run, files, checking);
            } else if (!files.isEmpty()) {
                fromArchive(account.archive(), files, checking);
            }
        }
    }

    private void fromKeys(String run, List<ManifestFile> files, Receiver receiver) throws IOException {
        Deque<CompletableFuture<byte[]>> underWay = new ArrayDeque<>();
        Iterator<ManifestFile> toAsk = files.iterator();
        for (ManifestFile file : files) {
            while (underWay.size() < READ_AHEAD && toAsk.hasNext()) {
                String key = Keys.file(run, toAsk.next().path());
                underWay.add(CompletableFuture.supplyAsync(() -> store.require(key), downloads));
            }
            receiver.accept(file, underWay.remove().join());
        }
    }

    private void fromArchive(String key, List<ManifestFile> files, Receiver receiver) throws IOException {
        Map<String, ManifestFile> awaited = new HashMap<>();
        files.forEach(file -> awaited.put(file.path(), file));
        InputStream archive = store.open(key).orElseThrow(() -> new IllegalStateException(key + " is gone"));
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(archive, 1 << 16))) {
            while (!awaited.isEmpty()) {
                ZipEntry entry = zip.getNextEntry();
                if (entry == null) {
                    throw new IllegalStateException(key + " lacks a document of the manifest");
                }
                ManifestFile file = awaited.remove(entry.getName());
                if (file != null) {
                    receiver.accept(file, zip.readAllBytes());
                }
            }
        }
    }

    @Override
    public void close() {
        downloads.shutdownNow();
    }
}
