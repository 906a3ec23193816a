package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.spill.LongArray;
import dev.pressrun.engine.spill.Spool;
import dev.pressrun.engine.value.Header;
import dev.pressrun.engine.value.ValueReader;
import dev.pressrun.engine.value.ValueWriter;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Holds records off the heap between the pass that checks them all and the pass that hands them out. */
final class RecordStore implements Closeable {
    private static final int WINDOW_BYTES = 1 << 16;

    private final Spool spool = new Spool();
    private final LongArray starts = new LongArray();
    private ValueWriter writer = new ValueWriter(null);
    private @Nullable Header header;
    private long size;
    private byte[] window = new byte[0];
    private long windowStart;
    private long lastRead = -1;

    /** Rows are stored without their header, so that it can be replaced by one that knows more about the columns. */
    void use(Header columns) {
        header = columns;
        writer = new ValueWriter(columns);
    }

    @Nullable
    Header header() {
        return header;
    }

    void add(long line, Map<String, Object> fields, List<Problem> problems) throws IOException {
        RecordCodec.write(new SourceRecord(size + 1, line, fields, problems), writer);
        byte[] encoded = writer.take();
        spool.append(encoded, encoded.length);
        starts.set(++size, spool.size());
    }

    /** Takes back the last record, after which no more may be added. */
    void dropLast() {
        size--;
    }

    long size() {
        return size;
    }

    int bytes(long index) {
        return (int) (starts.get(index + 1) - starts.get(index));
    }

    SourceRecord get(long index) throws IOException {
        long start = starts.get(index);
        int length = bytes(index);
        if (start < windowStart || start + length > windowStart + window.length) {
            int ahead = index == lastRead + 1 ? (int) Math.min(WINDOW_BYTES, spool.size() - start) : 0;
            window = new byte[Math.max(length, ahead)];
            windowStart = start;
            spool.read(start, window, 0, window.length);
        }
        lastRead = index;
        return RecordCodec.read(new ValueReader(window, (int) (start - windowStart), header));
    }

    @Override
    public void close() throws IOException {
        try (spool) {
            starts.close();
        }
    }
}
