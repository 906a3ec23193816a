package dev.pressrun.cli.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@code mvn package} has made, for the tests that follow it. */
public final class Packaged {
    static final String VERSION = System.getProperty("test.version");

    private Packaged() {}

    public static Path serviceJar(String role) {
        return jar(role, "-exec");
    }

    static Path jar(String module, String suffix) {
        return Program.checkout().resolve(module + "/target/pressrun-" + module + "-" + VERSION + suffix + ".jar");
    }

    public static List<String> java(Object... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return Stream.concat(Stream.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), Stream.of(arguments))
                .map(Object::toString)
                .toList();
    }

    /** Runs a command that must succeed, and gives all that it printed. */
    static String run(Path directory, List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(directory, "output", ".log");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try (var program = new Program(process, log)) {
            assertThat(program.awaitExit()).as(program::output).isZero();
            return program.output();
        }
    }
}
