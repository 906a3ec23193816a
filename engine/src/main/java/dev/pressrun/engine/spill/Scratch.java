package dev.pressrun.engine.spill;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Opens temporary files. */
final class Scratch {

    private Scratch() {}

    /** On Unix the file loses its name at once, so not even a killed process leaves it behind. */
    static FileChannel open() throws IOException {
        return FileChannel.open(
                Files.createTempFile("pressrun-", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    static void write(FileChannel file, ByteBuffer bytes, long position) throws IOException {
        long at = position;
        while (bytes.hasRemaining()) {
            at += file.write(bytes, at);
        }
    }
}
