package dev.pressrun.engine.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.spill.LongArray;
import dev.pressrun.engine.spill.Spool;
import java.io.Closeable;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;

/** A workbook's table of texts. It is kept off the heap, since it holds every name and address of a long sheet. */
final class SharedStrings implements Closeable {
    private static final int CACHED = 1 << 12;
    private static final int CACHED_BYTES = 256;

    private final Spool texts = new Spool();
    private final LongArray starts = new LongArray();
    private final String[] cache = new String[CACHED];
    private final long[] cachedIndexes = new long[CACHED];
    private long size;

    void read(WorkbookPart part) throws IOException, XMLStreamException {
        for (String name; (name = part.nextIn(0)) != null; ) {
            if (name.equals("si")) {
                byte[] text = part.richText().getBytes(UTF_8);
                texts.append(text, text.length);
                starts.set(++size, texts.size());
            }
        }
    }

    String get(long index) throws IOException {
        if (index < 0 || index >= size) {
            throw Workbook.damaged();
        }
        int slot = (int) (index % CACHED);
        if (cachedIndexes[slot] == index && cache[slot] != null) {
            return cache[slot];
        }
        byte[] bytes = new byte[(int) (starts.get(index + 1) - starts.get(index))];
        texts.read(starts.get(index), bytes, 0, bytes.length);
        String text = new String(bytes, UTF_8);
        if (bytes.length <= CACHED_BYTES) {
            cache[slot] = text;
            cachedIndexes[slot] = index;
        }
        return text;
    }

    @Override
    public void close() throws IOException {
        try (texts) {
            starts.close();
        }
    }
}
