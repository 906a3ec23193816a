package dev.pressrun.cli.embedded;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** PostgreSQL as a child process that asks for a password, syncs its commits and does not outlive this process. */
final class PostgresServer implements Server {
    private static final String FOLDER = "postgres";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /**
     * Runs its arguments until standard input closes, which also happens when this process is killed. The server gets a
     * process group of its own, so that Ctrl-C does not stop it before those who still write to it.
     */
    private static final String TETHER = """
            trap '' INT HUP TERM
            set -m
            "$@" </dev/null & server=$!
            { read -r _; kill -INT $server; } & watcher=$!
            wait $server
            kill -KILL $watcher 2>/dev/null
            """;

    private final StateFolder folder;
    private final Identity identity;
    private @Nullable Process tether;

    PostgresServer(StateFolder folder, Identity identity) {
        this.folder = folder;
        this.identity = identity;
    }

    @Override
    public String name() {
        return "PostgreSQL";
    }

    @Override
    public void start() throws Exception {
        Path bin = PostgresBinaries.install(folder);
        Path data = folder.path(FOLDER);
        PostgresAccount account = PostgresAccount.find(bin, data);
        if (!Files.exists(data)) {
            initialise(bin, account);
        }
        account.take(data);
        List<String> command = new ArrayList<>(List.of("bash", "-c", TETHER, "pressrun-postgres"));
        command.addAll(account.command(
                bin.resolve("postgres").toString(),
                "-D",
                data.toString(),
                "--port=" + identity.postgresPort(),
                "--listen_addresses=" + Loopback.HOST,
                "--unix_socket_directories=",
                "--dynamic_shared_memory_type=mmap",
                "--max_connections=200",
                // A failed statement's details quote the row, which may hold a record's values.
                "--log_error_verbosity=terse"));
        tether = launch(command);
        awaitAnswer(tether);
    }

    /** Works under another name, so that a crash leaves no half-made folder that looks whole. */
    private void initialise(Path bin, PostgresAccount account) throws IOException, InterruptedException {
        Path draft = folder.emptyFolder(FOLDER + ".new");
        Path password =
                folder.writeSecret(".password", identity.postgresPassword().getBytes(StandardCharsets.US_ASCII));
        try {
            account.take(draft);
            account.take(password);
            Process initdb = launch(account.command(
                    bin.resolve("initdb").toString(),
                    "--pgdata=" + draft,
                    "--username=" + Identity.USER,
                    "--pwfile=" + password,
                    "--auth=scram-sha-256",
                    "--encoding=UTF8",
                    "--no-locale"));
            if (initdb.waitFor() != 0) {
                throw new IOException("initdb failed; see " + log());
            }
        } finally {
            Files.delete(password);
        }
        Files.move(draft, folder.path(FOLDER));
    }

    private Process launch(List<String> command) throws IOException {
        var builder = new ProcessBuilder(command)
                .directory(folder.path(".").toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(log().toFile()));
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    private Path log() throws IOException {
        return folder.privateFolder("logs").resolve("postgres.log");
    }

    private void awaitAnswer(Process process) throws IOException, InterruptedException {
        Endpoints endpoints = identity.endpoints();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            try {
                DriverManager.getConnection(endpoints.jdbcUrl(), endpoints.databaseUser(), endpoints.databasePassword())
                        .close();
                return;
            } catch (SQLException notYet) {
                if (process.waitFor(50, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                    throw new IOException("it does not answer; see " + log(), notYet);
                }
            }
        }
    }

    @Override
    public void stop() throws IOException, InterruptedException {
        Process running = tether;
        tether = null;
        if (running != null) {
            running.getOutputStream().close();
            if (!running.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                running.descendants().forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    /**
     * Sees off the server of a process that was killed, and the file in which it claims the data folder: the number in
     * that file may since have gone to a stranger, and PostgreSQL would then refuse to start.
     */
    static void clearRemains(StateFolder folder) throws IOException, InterruptedException {
        Path data = folder.path(FOLDER);
        Instant deadline = Instant.now().plus(PATIENCE);
        for (var old = running(data); old.isPresent(); old = running(data)) {
            if (Instant.now().isAfter(deadline)) {
                throw new IOException("PostgreSQL still runs on " + data + " as process "
                        + old.get().pid());
            }
            old.get().destroy();
            Thread.sleep(100);
        }
        Files.deleteIfExists(data.resolve("postmaster.pid"));
    }

    /** The main process of the server on this data folder. */
    static Optional<ProcessHandle> running(Path data) throws IOException {
        try {
            return Files.readAllLines(data.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1).stream()
                    .findFirst()
                    .filter(line -> line.matches("\\d{1,9}"))
                    .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
                    .filter(process -> process.info().commandLine().orElse("").contains("-D " + data + " "));
        } catch (NoSuchFileException none) {
            return Optional.empty();
        }
    }
}
