package dev.pressrun.engine.opc;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Compresses one entry piece by piece. */
public final class Packer implements AutoCloseable {
    /** Setting up zlib costs more than compressing a letter. */
    private static final Queue<Deflater> IDLE = new ArrayBlockingQueue<>(64);

    private final Deflater deflater;
    private final boolean reusable;
    private final CRC32 crc = new CRC32();
    private byte[] packed = new byte[2048];
    private int length;
    private int size;

    private Packer(Deflater deflater, boolean reusable) {
        this.deflater = deflater;
        this.reusable = reusable;
    }

    public static Packer quick() {
        Deflater idle = IDLE.poll();
        return new Packer(idle == null ? new Deflater(Deflater.BEST_SPEED, true) : idle, true);
    }

    static Packer thorough() {
        return new Packer(new Deflater(Deflater.DEFAULT_COMPRESSION, true), false);
    }

    public void add(byte[] content, int count) {
        crc.update(content, 0, count);
        size += count;
        deflater.setInput(content, 0, count);
        while (!deflater.needsInput()) {
            drain();
        }
    }

    /** The bytes added so far. */
    public int size() {
        return size;
    }

    public Packed finish(String name) {
        deflater.finish();
        while (!deflater.finished()) {
            drain();
        }
        return new Packed(name, Arrays.copyOf(packed, length), (int) crc.getValue(), size);
    }

    private void drain() {
        if (length == packed.length) {
            packed = Arrays.copyOf(packed, length * 2);
        }
        length += deflater.deflate(packed, length, packed.length - length);
    }

    @Override
    public void close() {
        deflater.reset();
        if (!reusable || !IDLE.offer(deflater)) {
            deflater.end();
        }
    }
}
