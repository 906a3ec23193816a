package dev.pressrun.engine.office;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** One LibreOffice with its own folder, profile and pipe, under a guard that ends it when this JVM ends. */
final class OfficeProcess {
    private static final Duration START_LIMIT = Duration.ofMinutes(2);
    private static final int LOG_KEPT = 2_000;

    /**
     * LibreOffice makes and frees a great many small objects for each document. With these settings glibc keeps the
     * freed ones at hand and grows the heap in huge pages. Other C libraries ignore them.
     */
    private static final String ALLOCATOR =
            "glibc.malloc.hugetlb=1:glibc.malloc.top_pad=33554432:glibc.malloc.tcache_count=1000";

    private final Path folder;
    private final String pipe = "pressrun-" + UUID.randomUUID();
    private final Process guard;

    @SuppressWarnings("JdkObsolete") // One thread writes it while another reads.
    private final StringBuffer log = new StringBuffer();

    OfficeProcess(Path executable) throws IOException {
        folder = Files.createTempDirectory("pressrun-office-").toRealPath();
        try {
            guard = command(executable).start();
        } catch (IOException e) {
            Files.delete(folder);
            throw e;
        }
        Thread reader = new Thread(this::readLog, "pressrun-office-log");
        reader.setDaemon(true);
        reader.start();
    }

    /** Where documents are handed over. It is removed with the process. */
    Path folder() {
        return folder;
    }

    /** Waits until the process listens. */
    OfficePipe connect() throws IOException, InterruptedException {
        String socket = "OSL_PIPE_" + Files.getAttribute(folder, "unix:uid") + "_" + pipe;
        long limit = System.nanoTime() + START_LIMIT.toNanos();
        while (!guard.waitFor(20, TimeUnit.MILLISECONDS)) {
            for (Path place : List.of(Path.of("/tmp", socket), Path.of("/var/tmp", socket), folder.resolve(socket))) {
                try {
                    if (Files.exists(place)) {
                        return new OfficePipe(place);
                    }
                } catch (IOException notListeningYet) {
                    break;
                }
            }
            if (System.nanoTime() - limit > 0) {
                throw new IOException("it did not answer within " + START_LIMIT.toSeconds() + " s. " + log);
            }
        }
        throw new IOException("it ended with exit code " + guard.exitValue() + ". " + log);
    }

    boolean isAlive() {
        return guard.isAlive();
    }

    /** Kills the whole tree and waits until its files are gone. LibreOffice holds nothing worth a gentler end. */
    void kill() {
        try {
            guard.getOutputStream().close();
            if (guard.waitFor(20, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return;
        } catch (IOException e) {
            log.append(e);
        }
        guard.descendants().forEach(ProcessHandle::destroyForcibly);
    }

    private ProcessBuilder command(Path executable) {
        String profile = folder.resolve("profile").toUri().toASCIIString();
        ProcessBuilder builder = new ProcessBuilder(
                        "/bin/sh",
                        "-c",
                        resource("guard.sh"),
                        "pressrun-office",
                        folder.toString(),
                        pipe,
                        instancePipe(profile),
                        executable.toString(),
                        "--headless",
                        "--invisible",
                        "--nodefault",
                        "--nolockcheck",
                        "--nologo",
                        "--norestore",
                        "--accept=pipe,name=" + pipe + ";urp;",
                        "-env:UserInstallation=" + profile,
                        // Root would make the machine's own cache under the guard's umask, and LibreOffice would then
                        // crash for every other user.
                        "-env:UNO_SHARED_PACKAGES_CACHE=" + profile + "/shared",
                        "-env:OSL_SOCKET_PATH=" + folder)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        // The parent's environment holds credentials that a document has no business near.
        builder.environment().keySet().removeIf(name -> !name.matches("PATH|HOME|(XDG|FONTCONFIG|LD|SAL)_.*"));
        builder.environment().put("PROFILE", resource("registrymodifications.xcu"));
        builder.environment().put("TMPDIR", folder.toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().put("TZ", "UTC");
        builder.environment().put("GLIBC_TUNABLES", ALLOCATOR);
        return builder;
    }

    /** LibreOffice opens a second pipe, named after its profile, and leaves it behind when it is killed. */
    private static String instancePipe(String profile) {
        try {
            StringBuilder name = new StringBuilder("SingleOfficeIPC_");
            for (byte b : MessageDigest.getInstance("MD5").digest(profile.getBytes(StandardCharsets.UTF_16LE))) {
                name.append(Integer.toHexString(b & 0xff));
            }
            return name.toString();
        } catch (NoSuchAlgorithmException e) {
            return "SingleOfficeIPC_unknown";
        }
    }

    private void readLog() {
        byte[] buffer = new byte[LOG_KEPT];
        try (InputStream output = guard.getInputStream()) {
            for (int count = output.read(buffer); count > 0; count = output.read(buffer)) {
                log.append(new String(buffer, 0, count, StandardCharsets.UTF_8));
                log.delete(0, Math.max(0, log.length() - LOG_KEPT));
            }
        } catch (IOException e) {
            log.append(e);
        }
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(OfficeProcess.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
