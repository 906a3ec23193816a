package dev.pressrun.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pressrun.common.message.Lane;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import java.util.Objects;
import java.util.stream.Stream;

/** An engine for each lane, and the templates compiled for them. The event lane so has a LibreOffice of its own. */
final class Presses implements AutoCloseable {
    private static final int KILOBYTE = 1024;

    private final ObjectStore store;
    private final Engine bulk;
    private final Engine events = new Engine(1);
    private final Cache<Key, Template> templates;

    /** The options here have no clock, so that runs and events share what was compiled. */
    private record Key(Lane lane, String hash, RunOptions options) {}

    Presses(ObjectStore store, WorkerSettings settings, WorkerMeters meters) {
        this.store = store;
        this.bulk = new Engine(settings.threads());
        this.templates = Caffeine.newBuilder()
                .maximumWeight(settings.templateCache().toKilobytes())
                .weigher((Key key, Template template) -> (int) (template.weight() / KILOBYTE) + 1)
                .recordStats()
                .build();
        meters.watch(templates);
        Stream.of(Lane.values()).forEach(lane -> meters.watch(lane, engine(lane)));
    }

    Template template(Lane lane, Job job) {
        RunOptions options = job.options();
        if (options.formats().contains(Format.PDF)) {
            engine(lane).warmUp(Integer.MAX_VALUE);
        }
        Key key = new Key(lane, job.template(), options.toBuilder().now(null).build());
        return templates.get(key, this::compile).at(Objects.requireNonNull(options.now(), "a job's clock is pinned"));
    }

    private Template compile(Key key) {
        TemplateFiles files = TemplateFiles.fromArchive(store.require(Keys.template(key.hash())));
        return engine(key.lane()).compile(files, key.options());
    }

    Engine engine(Lane lane) {
        return lane == Lane.BULK ? bulk : events;
    }

    @Override
    public void close() {
        try (events) {
            bulk.close();
        }
    }
}
