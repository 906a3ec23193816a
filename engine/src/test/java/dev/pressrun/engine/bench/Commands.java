package dev.pressrun.engine.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the programs that are measured. One that fails ends the benchmark, so no figure comes from a broken run. */
final class Commands {
    private final Path folder;

    Commands(Path folder) {
        this.folder = folder;
    }

    /** Documents a second of a whole {@code pressrun render}, whose output is then removed. */
    double render(String javaOptions, Workload workload, int count, String... options)
            throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path records = workload.records(count, folder);
        double seconds =
                time(pressrun(javaOptions, List.of("render", workload.template(), records, "-o", out), options));
        try (Stream<String> manifest = Files.lines(out.resolve("manifest.csv"))) {
            if (manifest.filter(row -> row.contains(",rendered,")).count() != count) {
                throw new IllegalStateException("the manifest does not list " + count + " documents");
            }
        }
        delete(out);
        return count / seconds;
    }

    ProcessBuilder pressrun(String javaOptions, List<Object> arguments, String... more) {
        List<String> command = new ArrayList<>(List.of("./pressrun"));
        arguments.forEach(argument -> command.add(argument.toString()));
        command.addAll(List.of(more));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().merge("JAVA_OPTS", javaOptions, (given, own) -> given + " " + own);
        return builder;
    }

    /** The rates of docxtpl processes that write files side by side, added up. */
    double docxtplToFiles(Workload workload, int processes, double seconds) throws IOException, InterruptedException {
        Path out = Files.createDirectories(folder.resolve("peer"));
        List<Process> running = new ArrayList<>();
        for (int i = 0; i < processes; i++) {
            List<String> command = docxtpl(workload, seconds);
            command.add(out.toString());
            running.add(start(new ProcessBuilder(command)));
        }
        double rate = 0;
        for (Process process : running) {
            rate += Double.parseDouble(output(process));
        }
        delete(out);
        return rate;
    }

    List<String> docxtpl(Workload workload, double seconds) throws IOException {
        Path script = folder.resolve("docxtpl_peer.py");
        if (!Files.exists(script)) {
            try (InputStream source = Commands.class.getResourceAsStream("docxtpl_peer.py")) {
                Files.copy(source, script);
            }
        }
        // Debian's docxtpl belongs to Debian's Python, which need not be the first on the path.
        String python = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
        return new ArrayList<>(List.of(
                python, "" + script, "" + workload.template(), "" + workload.records(2_000, folder), "" + seconds));
    }

    List<String> warm(String engine, Workload workload, double seconds) throws IOException {
        return List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-XX:+UseSerialGC",
                "-Dslf4j.internal.verbosity=ERROR",
                "-cp",
                System.getProperty("java.class.path"),
                WarmEngine.class.getName(),
                engine,
                "" + workload.template(),
                "" + workload.records(2_000, folder),
                "" + seconds);
    }

    /** The rate that a command prints, held to one core where the system can do that. */
    double onOneCore(List<String> command) throws IOException, InterruptedException {
        List<String> pinned = new ArrayList<>();
        if (Files.isExecutable(Path.of("/usr/bin/taskset"))) {
            String allowed = Files.readString(Path.of("/proc/self/status"));
            pinned.addAll(List.of("taskset", "-c", allowed.replaceFirst("(?s).*Cpus_allowed_list:\\s*(\\d+).*", "$1")));
        }
        pinned.addAll(command);
        return Double.parseDouble(output(start(new ProcessBuilder(pinned))));
    }

    double time(ProcessBuilder command) throws IOException, InterruptedException {
        long began = System.nanoTime();
        output(start(command));
        return (System.nanoTime() - began) / 1e9;
    }

    Process start(ProcessBuilder command) throws IOException {
        return command.redirectError(folder.resolve("errors.txt").toFile()).start();
    }

    IllegalStateException failure(String what) throws IOException {
        return new IllegalStateException(what + ":\n" + Files.readString(folder.resolve("errors.txt")));
    }

    static void delete(Path tree) throws IOException {
        try (Stream<Path> paths = Files.walk(tree)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private String output(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw failure("a command ended with " + process.exitValue());
        }
        return output.strip();
    }
}
