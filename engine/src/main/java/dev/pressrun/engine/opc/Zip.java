package dev.pressrun.engine.opc;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Unpacks a zip in memory, within limits. */
public final class Zip {
    private static final int MAX_ENTRIES = 10_000;
    private static final int MAX_UNPACKED_MB = 128;

    private Zip() {}

    /**
     * The files by name, in the archive's order.
     *
     * @throws ProblemException if the zip is damaged or unpacks past the limits
     */
    public static Map<String, byte[]> read(byte[] zip) {
        try (ZipFile file = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zip))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(file.getEntries());
            entries.removeIf(ZipArchiveEntry::isDirectory);
            requireWithinLimits(entries);
            Map<String, byte[]> files = new LinkedHashMap<>();
            for (ZipArchiveEntry entry : entries) {
                files.put(entry.getName().replace('\\', '/').replaceFirst("^/+", ""), content(file, entry));
            }
            return files;
        } catch (IOException | IllegalArgumentException damaged) {
            throw new ProblemException(
                    Code.TEMPLATE_UNUSABLE, "the zip is truncated or damaged (" + damaged.getMessage() + ")");
        }
    }

    private static void requireWithinLimits(List<ZipArchiveEntry> entries) {
        if (entries.size() > MAX_ENTRIES) {
            throw new ProblemException(Code.LIMIT_EXCEEDED, "the zip has more files than the limit of " + MAX_ENTRIES);
        }
        long room = (long) MAX_UNPACKED_MB << 20;
        for (ZipArchiveEntry entry : entries) {
            room -= entry.getSize();
            if (room < 0 || entry.getSize() < 0) {
                throw new ProblemException(
                        Code.LIMIT_EXCEEDED, "the zip unpacks to more than the limit of " + MAX_UNPACKED_MB + " MB");
            }
        }
    }

    /** Reads no more than the entry declared, since only that was checked against the limit. */
    private static byte[] content(ZipFile file, ZipArchiveEntry entry) throws IOException {
        try (InputStream in = file.getInputStream(entry)) {
            byte[] content = new byte[(int) entry.getSize()];
            int length = in.readNBytes(content, 0, content.length);
            CRC32 crc = new CRC32();
            crc.update(content);
            if (length != content.length || in.read() >= 0 || crc.getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " does not match its checksum");
            }
            return content;
        }
    }
}
