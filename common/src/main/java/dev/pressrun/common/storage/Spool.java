package dev.pressrun.common.storage;

import dev.pressrun.common.fault.Outage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;

/** Content too large for memory, in a temporary file that has no name, so that not even a crash leaves it behind. */
public final class Spool implements AutoCloseable {
    private static final int BUFFER = 1 << 16;
    private static final int PROBE = 1 << 20;

    private final RandomAccessFile file;
    private final MessageDigest digest = Sha256.digest();

    /** Writes some content. Closing the stream is allowed and not needed. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Spool() throws IOException {
        Path path = Files.createTempFile("pressrun-", ".spool");
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
        } finally {
            Files.delete(path);
        }
    }

    /** An empty spool, to be filled through {@link #out}. A full temporary folder is an {@link Outage}. */
    public static Spool open() {
        try {
            return new Spool();
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    public static Spool of(Content content) {
        Spool spool = open();
        boolean filled = false;
        try {
            OutputStream out = spool.out();
            content.writeTo(out);
            out.flush();
            filled = true;
            return spool;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!filled) {
                spool.close();
            }
        }
    }

    /** Appends. Flush it before the spool is stored; closing it leaves the spool open. */
    public OutputStream out() {
        return new BufferedOutputStream(new Tail(), BUFFER);
    }

    /** Throws an {@link Outage} unless the temporary folder takes a megabyte. */
    public static void requireRoom() {
        of(out -> out.write(new byte[PROBE])).close();
    }

    public String sha256() {
        try {
            return HexFormat.of().formatHex(((MessageDigest) digest.clone()).digest());
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    RandomAccessFile rewound() throws IOException {
        file.seek(0);
        return file;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Outage noRoom(IOException cause) {
        return new Outage(
                "the temporary folder " + System.getProperty("java.io.tmpdir") + " cannot be written: "
                        + cause.getMessage(),
                cause);
    }

    private final class Tail extends OutputStream {
        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                file.write(bytes, offset, length);
            } catch (IOException e) {
                throw noRoom(e);
            }
            digest.update(bytes, offset, length);
        }
    }
}
