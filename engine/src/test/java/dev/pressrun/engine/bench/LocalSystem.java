package dev.pressrun.engine.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A running {@code pressrun up}. */
final class LocalSystem implements AutoCloseable {
    private final Commands commands;
    private final Path folder;
    private final Process up;
    private final String url;

    LocalSystem(Commands commands, Path folder, String javaOptions) throws IOException {
        this.commands = commands;
        this.folder = folder;
        up = commands.start(commands.pressrun(javaOptions, List.of("up", "--dir", folder.resolve("up"), "--port", 0)));
        Optional<String> ready = up.inputReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains(" is up at "))
                .findFirst();
        if (ready.isEmpty()) {
            throw commands.failure("pressrun up did not start");
        }
        url = ready.get().replaceFirst(".* at (\\S+).*", "$1");
    }

    /** Documents a second of a whole {@code pressrun submit --wait}; they stay in the bucket. */
    double submit(Workload workload, int count, String... options) throws IOException, InterruptedException {
        Path records = workload.records(count, folder);
        return count
                / commands.time(commands.pressrun(
                        "", List.of("submit", workload.template(), records, "--server", url, "--wait"), options));
    }

    @Override
    public void close() throws IOException {
        up.destroy();
        up.onExit().join();
        Commands.delete(folder.resolve("up"));
    }
}
