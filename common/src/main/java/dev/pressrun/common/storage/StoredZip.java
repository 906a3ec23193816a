package dev.pressrun.common.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a zip of documents, which are compressed already and so go in as they are. */
public final class StoredZip {
    /** A fixed time makes the same documents give the same archive. */
    private static final LocalDateTime WRITTEN = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;

    public StoredZip(OutputStream out) {
        this.zip = new ZipOutputStream(out);
    }

    public void add(String path, byte[] content) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipEntry entry = entry(path);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        try {
            zip.putNextEntry(entry);
            zip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Adds content of any size, which has to be deflated because its checksum is not known beforehand. */
    public void add(String path, InputStream content) throws IOException {
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(entry(path));
        content.transferTo(zip);
    }

    /** Writes the directory and closes the stream. An archive that broke off gets none, so it cannot pass for whole. */
    public void finish() throws IOException {
        zip.close();
    }

    private static ZipEntry entry(String path) {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(WRITTEN);
        return entry;
    }
}
