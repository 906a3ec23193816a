package dev.pressrun.engine.opc;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A zip entry that is already compressed, so that it can be copied into any number of archives. Immutable. */
public final class Packed {
    final byte[] name;
    final byte[] data;
    final int crc;
    final int size;

    Packed(String name, byte[] data, int crc, int size) {
        this.name = name.getBytes(UTF_8);
        this.data = data;
        this.crc = crc;
        this.size = size;
    }

    /** Compresses well, for content that is packed once and copied often. */
    public static Packed of(String name, byte[] content) {
        try (Packer packer = Packer.thorough()) {
            packer.add(content, content.length);
            return packer.finish(name);
        }
    }

    /** Compresses quickly, for content that is used once. */
    public static Packed quickly(String name, byte[] content) {
        try (Packer packer = Packer.quick()) {
            packer.add(content, content.length);
            return packer.finish(name);
        }
    }

    public int packedSize() {
        return data.length;
    }
}
