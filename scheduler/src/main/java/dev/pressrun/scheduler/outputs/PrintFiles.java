package dev.pressrun.scheduler.outputs;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.pdf.PrintFile;
import dev.pressrun.scheduler.runs.Run;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Joins a run's stored PDFs into print files. The same PDFs give the same bytes, so it is safe to repeat. */
@Component
final class PrintFiles {
    private final ObjectStore store;
    private final Documents documents;

    PrintFiles(ObjectStore store, Documents documents) {
        this.store = store;
        this.documents = documents;
    }

    /** The key of a path under {@link PrintFile#FOLDER}. */
    static String key(String run, String path) {
        return Keys.print(run) + path.substring(PrintFile.FOLDER.length());
    }

    void write(Run run) {
        RunOptions options = run.plan().options();
        List<Spool> spools = new ArrayList<>();
        try {
            // It is closed only on success: closing stores the last file, which after a fault would lack pages.
            PrintFile print = new PrintFile(options.printPages(), options.duplex(), path -> {
                Spool spool = Spool.open();
                spools.add(spool);
                return new StoredOnClose(key(run.id(), path), spool);
            });
            documents.each(
                    run.id(),
                    file -> file.format().equals(Format.PDF.id()),
                    (record, file, pdf) -> print.add(record, pdf));
            print.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            spools.forEach(Spool::close);
        }
    }

    private final class StoredOnClose extends FilterOutputStream {
        private final String key;
        private final Spool spool;
        private boolean stored;

        StoredOnClose(String key, Spool spool) {
            super(spool.out());
            this.key = key;
            this.spool = spool;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            if (!stored) {
                stored = true;
                flush();
                store.put(key, spool, key.endsWith(".pdf") ? Format.PDF.mediaType() : "text/csv");
                spool.close();
            }
        }
    }
}
