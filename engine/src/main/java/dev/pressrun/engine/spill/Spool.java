package dev.pressrun.engine.spill;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended and then read at any position. For one thread. */
public final class Spool implements Closeable {
    private static final int HEAP_BYTES = 4 << 20;

    private @Nullable FileChannel file;
    private long filed;
    private byte[] tail = new byte[1024];
    private int tailLength;

    /** The content of a file that exists already, for reading only. */
    public static Spool over(Path path) throws IOException {
        Spool spool = new Spool();
        FileChannel file = FileChannel.open(path);
        spool.file = file;
        spool.filed = file.size();
        return spool;
    }

    public long size() {
        return filed + tailLength;
    }

    public void append(byte[] bytes, int length) throws IOException {
        if (tailLength + (long) length > HEAP_BYTES) {
            flush();
            store(bytes, length);
            return;
        }
        if (tailLength + length > tail.length) {
            tail = Arrays.copyOf(tail, Math.min(HEAP_BYTES, 2 * (tailLength + length)));
        }
        System.arraycopy(bytes, 0, tail, tailLength, length);
        tailLength += length;
    }

    /** Fills a range of the array with the bytes from that position, which must all exist. */
    public void read(long position, byte[] into, int offset, int length) throws IOException {
        int fromFile = (int) Math.max(0, Math.min(length, filed - position));
        ByteBuffer buffer = ByteBuffer.wrap(into, offset, fromFile);
        while (buffer.hasRemaining()) {
            if (file == null || file.read(buffer, position + buffer.position() - offset) < 0) {
                throw new EOFException("the file became shorter while it was read");
            }
        }
        if (fromFile < length) {
            System.arraycopy(tail, (int) (position + fromFile - filed), into, offset + fromFile, length - fromFile);
        }
    }

    /** The first bytes, or all if there are fewer. */
    public byte[] head(int length) throws IOException {
        byte[] head = new byte[(int) Math.min(length, size())];
        read(0, head, 0, head.length);
        return head;
    }

    /** Reads from the start. The stream need not be closed. */
    public InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = Math.min(length, available());
                Spool.this.read(position, into, offset, count);
                position += count;
                return count == 0 && length > 0 ? -1 : count;
            }

            @Override
            public int available() {
                return (int) Math.min(Integer.MAX_VALUE, size() - position);
            }
        };
    }

    /** The content for a reader that seeks. It is closed with this spool. */
    public SeekableByteChannel channel() throws IOException {
        if (file == null) {
            return new SeekableInMemoryByteChannel(Arrays.copyOf(tail, tailLength));
        }
        flush();
        return file;
    }

    private void flush() throws IOException {
        store(tail, tailLength);
        tailLength = 0;
    }

    private void store(byte[] bytes, int length) throws IOException {
        if (file == null) {
            file = Scratch.open();
        }
        Scratch.write(file, ByteBuffer.wrap(bytes, 0, length), filed);
        filed += length;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
