package dev.pressrun.cli.embedded;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.pressrun.cli.console.Refusal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.file.PathUtils;

/** The folder that holds all state, used by one process at a time. The lock ends with the process, however it ends. */
public final class StateFolder implements AutoCloseable {
    private static final String LOCK = "pressrun.lock";

    // Closing any descriptor of a file drops the whole process's lock on it, so a second user here must not open it.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final Closeable lock;

    StateFolder(Path root, Closeable lock) {
        this.root = root;
        this.lock = lock;
    }

    public static StateFolder lock(Path folder) throws IOException {
        Path root = (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
        if (!Files.exists(root.resolve(LOCK)) && holdsOtherFiles(root)) {
            throw new Refusal(root + " holds files that are not Pressrun's. Give a new or empty folder with --dir.");
        }
        if (!HELD.add(root)) {
            throw inUse(root);
        }
        try {
            FileChannel channel = FileChannel.open(root.resolve(LOCK), CREATE, WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw inUse(root);
            }
            return new StateFolder(root, channel);
        } catch (IOException | RuntimeException e) {
            HELD.remove(root);
            throw e;
        }
    }

    private static boolean holdsOtherFiles(Path root) throws IOException {
        try (var entries = Files.list(root)) {
            return entries.map(entry -> entry.getFileName().toString())
                    .anyMatch(name -> !name.startsWith(".") && !name.equals("lost+found"));
        }
    }

    private static Refusal inUse(Path root) {
        return new Refusal("Another Pressrun is running on " + root + ". Stop it, or give another folder with --dir.");
    }

    public Path path(String name) {
        return root.resolve(name);
    }

    /** A subfolder that only its owner can enter, made if absent. */
    public Path privateFolder(String name) throws IOException {
        Path folder = path(name);
        return Files.isDirectory(folder)
                ? folder
                : Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }

    /** A private subfolder, less whatever an earlier process left in it. */
    public Path emptyFolder(String name) throws IOException {
        if (Files.exists(path(name), LinkOption.NOFOLLOW_LINKS)) {
            PathUtils.delete(path(name));
        }
        return privateFolder(name);
    }

    /** Replaces a file, in one step, with one that only its owner can read. */
    public Path writeSecret(String name, byte[] content) throws IOException {
        Path draft = Files.createTempFile(root, "." + name, null);
        Files.write(draft, content, WRITE, SYNC);
        return Files.move(draft, path(name), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        lock.close();
        HELD.remove(root);
    }
}
