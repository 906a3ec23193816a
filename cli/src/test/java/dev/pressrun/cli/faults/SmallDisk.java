package dev.pressrun.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The services' temporary folder. It is a small file system in a mount namespace of its own, so that it can really be
 * filled. Where the system gives no such namespace it is a plain folder, and "full" means that nothing can be made in it.
 */
final class SmallDisk {
    private final Path folder;
    private final Process holder;

    SmallDisk(Path folder) throws IOException {
        this.folder = Files.createDirectory(folder).toRealPath();
        this.holder = mount(this.folder);
    }

    private static Process mount(Path folder) {
        String script = "mount -t tmpfs -o size=192m none \"$0\" && echo && exec cat";
        try {
            Process holder = new ProcessBuilder(
                            "unshare", "--user", "--map-root-user", "--mount", "sh", "-c", script, folder.toString())
                    .start();
            return holder.getInputStream().read() < 0 ? null : holder;
        } catch (IOException noUnshare) {
            return null;
        }
    }

    boolean isReal() {
        return holder != null;
    }

    /** As the services see it. */
    Path path() {
        return folder;
    }

    List<String> within(List<String> command) {
        Stream<String> entry = isReal()
                ? Stream.of("nsenter", "--target=" + holder.pid(), "--user", "--mount", "--preserve-credentials")
                : Stream.empty();
        return Stream.concat(entry, command.stream()).toList();
    }

    void fill() throws IOException {
        if (!isReal()) {
            Files.move(folder, aside());
            Files.createFile(folder);
            return;
        }
        try (OutputStream ballast = Files.newOutputStream(fromOutside().resolve("ballast"))) {
            byte[] block = new byte[1 << 16];
            while (true) {
                ballast.write(block);
            }
        } catch (IOException full) {
            assertThat(fromOutside().toFile().getUsableSpace()).as("%s", full).isLessThan(16 << 20);
        }
    }

    void free() throws IOException {
        if (isReal()) {
            Files.delete(fromOutside().resolve("ballast"));
        } else {
            Files.delete(folder);
            Files.move(aside(), folder);
        }
    }

    List<String> names() throws IOException {
        try (Stream<Path> entries = Files.list(fromOutside())) {
            return entries.map(entry -> entry.getFileName().toString()).toList();
        }
    }

    void unmount() {
        if (isReal()) {
            holder.destroy();
        }
    }

    private Path fromOutside() {
        return isReal() ? Path.of("/proc/" + holder.pid() + "/root" + folder) : folder;
    }

    private Path aside() {
        return folder.resolveSibling("aside");
    }
}
