package dev.pressrun.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.records.RecordCodec;
import dev.pressrun.engine.records.SourceRecord;
import dev.pressrun.engine.value.ValueReader;
import dev.pressrun.engine.value.ValueWriter;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Stores orders with nothing lost, so that a worker renders exactly what the intake read. */
public final class Slices {
    private static final byte[] SIGNATURE = "pressrun slice 1\n".getBytes(UTF_8);

    private Slices() {}

    /** The signature with the format's version, the orders, and a CRC-32 of both. */
    public static byte[] write(List<Order> orders) {
        ValueWriter out = new ValueWriter(null).number(orders.size());
        for (Order order : orders) {
            out.text(order.name()).text(order.source()).number(order.records().size());
            order.records().forEach(record -> RecordCodec.write(record, out));
        }
        byte[] body = out.take();
        ByteBuffer slice = ByteBuffer.allocate(SIGNATURE.length + body.length + Integer.BYTES)
                .put(SIGNATURE)
                .put(body);
        return slice.putInt(checksum(slice.array())).array();
    }

    /** Throws {@link IllegalArgumentException} if the slice is damaged or of an unknown version. */
    public static List<Order> read(byte[] slice) {
        if (slice.length < SIGNATURE.length + Integer.BYTES
                || !Arrays.equals(slice, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)) {
            throw new IllegalArgumentException("not a slice of a version that this Pressrun reads");
        }
        if (ByteBuffer.wrap(slice).getInt(slice.length - Integer.BYTES) != checksum(slice)) {
            throw new IllegalArgumentException("the slice is damaged: its checksum does not match");
        }
        ValueReader in = new ValueReader(slice, SIGNATURE.length, null);
        List<Order> orders = new ArrayList<>();
        for (long left = in.number(); left > 0; left--) {
            String name = in.text();
            String source = in.text();
            List<SourceRecord> records = new ArrayList<>(1);
            for (long more = in.number(); more > 0; more--) {
                records.add(RecordCodec.read(in));
            }
            orders.add(new Order(name, source, records));
        }
        return orders;
    }

    private static int checksum(byte[] slice) {
        CRC32 crc = new CRC32();
        crc.update(slice, 0, slice.length - Integer.BYTES);
        return (int) crc.getValue();
    }
}
