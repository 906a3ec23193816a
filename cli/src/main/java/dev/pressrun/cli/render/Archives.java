package dev.pressrun.cli.render;

import dev.pressrun.common.storage.StoredZip;
import dev.pressrun.engine.Document;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.names.NameTemplate;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Writes documents into zip archives, each named after its first record. An archive's directory is held in memory until
 * it is closed, so none grows without bound.
 */
final class Archives implements Closeable {
    private static final int MAX_FILES = 10_000;
    private static final long MAX_BYTES = 1L << 30;

    private final Path folder;
    private final Inputs inputs;
    private @Nullable StoredZip zip;
    private int files;
    private long bytes;

    Archives(Path folder, Inputs inputs) {
        this.folder = folder;
        this.inputs = inputs;
    }

    void add(Outcome outcome) throws IOException {
        for (Document document : outcome.documents()) {
            if (zip == null) {
                Path archive = folder.resolve("documents-"
                        + NameTemplate.numbered(outcome.entries().get(0).record()) + ".zip");
                zip = new StoredZip(new BufferedOutputStream(inputs.create(archive), 1 << 18));
            }
            zip.add(document.path(), document.content());
            files++;
            bytes += document.content().length;
        }
        if (files >= MAX_FILES || bytes >= MAX_BYTES) {
            close();
        }
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.finish();
        }
        zip = null;
        files = 0;
        bytes = 0;
    }
}
