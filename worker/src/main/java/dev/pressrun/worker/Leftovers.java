package dev.pressrun.worker;

import dev.pressrun.common.fault.Outage;
import dev.pressrun.common.message.JobResult;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.manifest.ManifestEntry;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Removes what other attempts at a job have stored and its committed result does not name. */
final class Leftovers {
    private final ObjectStore store;

    Leftovers(ObjectStore store) {
        this.store = store;
    }

    void remove(Job job, JobResult<ManifestEntry> committed) {
        Outage.outwait(() -> {
            if (job.options().zip()) {
                store.deleteAll(Keys.archives(job.id()), key -> !key.equals(committed.archive()));
            } else {
                removeFiles(job, committed);
            }
        });
    }

    /** An order that is rendered gives the same paths in every attempt, so only the others can have left any. */
    private void removeFiles(Job job, JobResult<ManifestEntry> committed) {
        Set<String> unrendered = job.orders().stream().map(Order::name).collect(Collectors.toCollection(HashSet::new));
        committed.entries().stream()
                .flatMap(entry -> entry.files().stream())
                .forEach(file -> unrendered.remove(Order.nameOf(file.path())));
        if (!unrendered.isEmpty()) {
            String run = job.id().run();
            int path = Keys.file(run, "").length();
            store.deleteAll(Keys.files(run, unrendered), key -> unrendered.contains(Order.nameOf(key.substring(path))));
        }
    }
}
