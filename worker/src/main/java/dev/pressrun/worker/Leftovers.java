package dev.pressrun.worker;

import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestFile;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Removes what other attempts at a job have stored and its committed result does not name. */
final class Leftovers {
    private final ObjectStore store;

    Leftovers(ObjectStore store) {
        this.store = store;
    }

    /** {@code own} are this attempt's entries; those of dead workers are known only by the orders' names. */
    void remove(Job job, JobResult<ManifestEntry> committed, List<ManifestEntry> own) {
        Outage.outwait(() -> store.delete(job.options().zip() ? archives(job, committed) : files(job, committed, own)));
    }

    private List<String> archives(Job job, JobResult<ManifestEntry> committed) {
        return store.list(Keys.archives(job.id())).stream()
                .filter(key -> !key.equals(committed.archive()))
                .toList();
    }

    private static List<String> files(Job job, JobResult<ManifestEntry> committed, List<ManifestEntry> own) {
        Set<String> paths = paths(own);
        for (Order order : job.orders()) {
            job.options().formats().forEach(format -> paths.add(order.name() + "." + format.id()));
        }
        paths.removeAll(paths(committed.entries()));
        return paths.stream().map(path -> Keys.file(job.id().run(), path)).toList();
    }

    private static Set<String> paths(List<ManifestEntry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.files().stream())
                .map(ManifestFile::path)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
