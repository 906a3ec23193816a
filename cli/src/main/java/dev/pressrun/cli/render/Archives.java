package dev.pressrun.cli.render;

import dev.pressrun.engine.Document;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.names.NameTemplate;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes documents into zip archives, each named after its first record. An archive's directory is held in memory until
 * it is closed, so none grows without bound.
 */
final class Archives implements Closeable {
    private static final int MAX_FILES = 10_000;
    private static final long MAX_BYTES = 1L << 30;

    /** Equal documents give equal archives, in any time zone. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Path folder;
    private final Inputs inputs;
    private @Nullable ZipOutputStream zip;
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
                zip = new ZipOutputStream(new BufferedOutputStream(inputs.create(archive), 1 << 18));
            }
            zip.putNextEntry(stored(document));
            zip.write(document.content());
            files++;
            bytes += document.content().length;
        }
        if (files >= MAX_FILES || bytes >= MAX_BYTES) {
            close();
        }
    }

    /** DOCX and PDF are compressed already. */
    private static ZipEntry stored(Document document) {
        CRC32 crc = new CRC32();
        crc.update(document.content());
        ZipEntry entry = new ZipEntry(document.path());
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(document.content().length);
        entry.setCrc(crc.getValue());
        entry.setTimeLocal(TIME);
        return entry;
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
        zip = null;
        files = 0;
        bytes = 0;
    }
}
