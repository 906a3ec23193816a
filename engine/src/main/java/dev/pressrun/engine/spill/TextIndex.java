package dev.pressrun.engine.spill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Maps texts to positive numbers. It keeps 128 bits of each text's SHA-256 in place of the text. For one thread. */
public final class TextIndex implements Closeable {
    private static final int SLOT_LONGS = 3;

    private final MessageDigest digest;
    private LongArray slots = new LongArray();
    private long capacity = 16;
    private long size;

    public TextIndex() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** Gives the number that the text had before, or zero if it is new. */
    public long put(String text, long number) throws IOException {
        if (size * 2 >= capacity) {
            grow();
        }
        ByteBuffer hash = ByteBuffer.wrap(digest.digest(text.getBytes(UTF_8)));
        long before = store(hash.getLong(), hash.getLong(), number);
        if (before == 0) {
            size++;
        }
        return before;
    }

    private long store(long high, long low, long number) throws IOException {
        for (long slot = low & (capacity - 1); ; slot = (slot + 1) & (capacity - 1)) {
            long at = slot * SLOT_LONGS;
            long before = slots.get(at + 2);
            if (before == 0 || (slots.get(at) == high && slots.get(at + 1) == low)) {
                slots.set(at, high);
                slots.set(at + 1, low);
                slots.set(at + 2, number);
                return before;
            }
        }
    }

    private void grow() throws IOException {
        try (LongArray old = slots) {
            long end = capacity * SLOT_LONGS;
            slots = new LongArray();
            capacity *= 2;
            for (long at = 0; at < end; at += SLOT_LONGS) {
                if (old.get(at + 2) != 0) {
                    store(old.get(at), old.get(at + 1), old.get(at + 2));
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        slots.close();
    }
}
