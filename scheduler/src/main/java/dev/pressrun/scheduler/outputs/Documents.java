package dev.pressrun.scheduler.outputs;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Sha256;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestFile;
import dev.pressrun.scheduler.jobs.Accounts;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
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

    /** Takes one document, with the number of the first record that names it. */
    @FunctionalInterface
    interface Receiver {
        void accept(long record, ManifestFile file, byte[] content) throws IOException;
    }

    Documents(ObjectStore store, Accounts accounts) {
        this.store = store;
        this.accounts = accounts;
    }

    /** Hands over the wanted documents in record order, each checked against its hash in the manifest. */
    void each(String run, Predicate<ManifestFile> wanted, Receiver receiver) throws IOException {
        for (Accounts.Account account : accounts.of(run)) {
            Map<ManifestFile, Long> files = new LinkedHashMap<>();
            for (ManifestEntry entry : account.entries()) {
                entry.files().stream().filter(wanted).forEach(file -> files.putIfAbsent(file, entry.record()));
            }
            if (account.archive() == null) {
                fromKeys(run, files, receiver);
            } else if (!files.isEmpty()) {
                fromArchive(account.archive(), files, receiver);
            }
        }
    }

    private static void hand(Map.Entry<ManifestFile, Long> file, byte[] content, Receiver receiver) throws IOException {
        if (!Sha256.of(content).equals(file.getKey().sha256())) {
            throw new IllegalStateException("a document of record " + file.getValue() + " was changed in the bucket");
        }
        receiver.accept(file.getValue(), file.getKey(), content);
    }

    private void fromKeys(String run, Map<ManifestFile, Long> files, Receiver receiver) throws IOException {
        Deque<CompletableFuture<byte[]>> underWay = new ArrayDeque<>();
        Iterator<ManifestFile> toAsk = files.keySet().iterator();
        for (Map.Entry<ManifestFile, Long> file : files.entrySet()) {
            while (underWay.size() < READ_AHEAD && toAsk.hasNext()) {
                String key = Keys.file(run, toAsk.next().path());
                underWay.add(CompletableFuture.supplyAsync(() -> store.require(key), downloads));
            }
            hand(file, underWay.remove().join(), receiver);
        }
    }

    private void fromArchive(String key, Map<ManifestFile, Long> files, Receiver receiver) throws IOException {
        Map<String, Map.Entry<ManifestFile, Long>> awaited = new HashMap<>();
        files.entrySet().forEach(file -> awaited.put(file.getKey().path(), file));
        InputStream archive = store.open(key).orElseThrow(() -> new IllegalStateException(key + " is gone"));
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(archive, 1 << 16))) {
            while (!awaited.isEmpty()) {
                ZipEntry entry = zip.getNextEntry();
                if (entry == null) {
                    throw new IllegalStateException(key + " lacks a document of the manifest");
                }
                Map.Entry<ManifestFile, Long> file = awaited.remove(entry.getName());
                if (file != null) {
                    hand(file, zip.readAllBytes(), receiver);
                }
            }
        }
    }

    @Override
    public void close() {
        downloads.shutdownNow();
    }
}
