package dev.pressrun.engine.office;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A running LibreOffice that converts one document at a time, within a deadline. */
final class Office {
    private static final long ROOM_TO_WORK = 16 << 20;
    private static final Duration HANDSHAKE = Duration.ofMinutes(2);

    private final OfficeProcess process;
    // A UNO call cannot be interrupted, so it gets a thread of its own that the caller can stop waiting for.
    private final ExecutorService calls = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "pressrun-office");
        thread.setDaemon(true);
        return thread;
    });
    private @Nullable Desktop desktop;
    private int conversions;

    Office(OfficeProcess process) {
        this.process = process;
    }

    /** Waits for a new process to come up. */
    Desktop ready() throws IOException, InterruptedException {
        if (desktop == null) {
            OfficePipe pipe = process.connect();
            try {
                desktop = calls.submit(() -> new Desktop(pipe)).get(HANDSHAKE.toSeconds(), TimeUnit.SECONDS);
            } catch (ExecutionException | TimeoutException e) {
                if (e.getCause() instanceof OfficeUnavailableException unavailable) {
                    throw unavailable;
                }
                throw new IOException("it did not accept a connection: " + e, e);
            }
        }
        return desktop;
    }

    /**
     * Returns null if LibreOffice cannot read the document.
     *
     * @throws IOException if the machine is at fault
     * @throws ExecutionException if LibreOffice failed or died
     */
    byte @Nullable [] convert(byte[] document, Task task, Duration deadline)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        Desktop connected = ready();
        conversions++;
        Path from = Files.write(process.folder().resolve("document." + task.extension()), document);
        Path to = process.folder().resolve("result");
        boolean read;
        try {
            read = calls.submit(() -> connected.convert(from, to, task))
                    .get(deadline.toMillis(), TimeUnit.MILLISECONDS);
        } finally {
            // Short of space, LibreOffice fails in ways that look like the document's fault, or drops pictures.
            requireRoom();
        }
        byte[] result = read ? Files.readAllBytes(to) : null;
        Files.deleteIfExists(to);
        Files.deleteIfExists(from);
        return result;
    }

    int conversions() {
        return conversions;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void kill() {
        process.kill();
        calls.shutdown();
    }

    private void requireRoom() throws IOException {
        Path temporary = process.folder().resolveSibling("");
        if (temporary.toFile().getUsableSpace() < ROOM_TO_WORK) {
            throw new IOException("the temporary folder " + temporary + " is full");
        }
    }
}
