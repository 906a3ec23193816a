package dev.pressrun.engine.spill;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array that grows as it is written and reads as zero elsewhere. For one thread. */
public final class LongArray implements Closeable {
    private static final int PAGE_BITS = 16;
    private static final int PAGE_LONGS = 1 << PAGE_BITS;
    private static final int PAGE_BYTES = PAGE_LONGS * Long.BYTES;

    private long[] first = new long[16];
    private final List<LongBuffer> mapped = new ArrayList<>();
    private @Nullable FileChannel file;

    public long get(long index) {
        int page = (int) (index >>> PAGE_BITS);
        if (page == 0) {
            return index < first.length ? first[(int) index] : 0;
        }
        return page <= mapped.size() ? mapped.get(page - 1).get((int) index & (PAGE_LONGS - 1)) : 0;
    }

    public void set(long index, long value) throws IOException {
        int page = (int) (index >>> PAGE_BITS);
        if (page == 0) {
            if (index >= first.length) {
                first = Arrays.copyOf(first, Integer.highestOneBit((int) index) * 2);
            }
            first[(int) index] = value;
            return;
        }
        while (mapped.size() < page) {
            mapPage();
        }
        mapped.get(page - 1).put((int) index & (PAGE_LONGS - 1), value);
    }

    private void mapPage() throws IOException {
        if (file == null) {
            file = Scratch.open();
        }
        long position = (long) mapped.size() * PAGE_BYTES;
        // Writing the page first makes a full disk an exception here, not a fault on a later access.
        Scratch.write(file, ByteBuffer.allocate(PAGE_BYTES), position);
        mapped.add(file.map(FileChannel.MapMode.READ_WRITE, position, PAGE_BYTES)
                .order(ByteOrder.nativeOrder())
                .asLongBuffer());
    }

    @Override
    public void close() throws IOException {
        mapped.clear();
        try (FileChannel closing = file) {
            // A mapping lasts until it is collected, and would hold the disk space. Windows refuses to shorten it.
            if (closing != null && closing.isOpen() && java.io.File.separatorChar == '/') {
                closing.truncate(0);
            }
        }
    }
}
