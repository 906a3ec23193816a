package dev.pressrun.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real script in a checkout of its own, between a Maven and a Java that only record how they were called. */
class LauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo built >> builds.txt
            echo chatter
            if [ -e engine/src/main/Broken.java ]; then echo '[ERROR] Broken.java:[1,1] expected'; exit 1; fi
            sleep 0.3
            mkdir -p cli/target engine/target
            touch cli/target/pressrun-cli.jar picocli-4.jar poi.jar kafka.jar
            printf %s "$PWD/poi.jar" > engine/target/libraries
            printf %s "$PWD/picocli-4.jar:$PWD/poi.jar:$PWD/kafka.jar" > cli/target/libraries
            """;
    private static final String JAVA = """
            #!/bin/sh
            echo "pid=$$ charmap=$(locale charmap)"
            printf '%s\\n' "$@"
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path link;

    @BeforeEach
    void makeACheckout() throws IOException {
        checkout = Files.createDirectory(folder.resolve("my checkout"));
        Files.copy(
                Program.checkout().resolve("pressrun"),
                checkout.resolve("pressrun"),
                StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectories(checkout.resolve("engine/src/main"));
        for (String file : List.of("pom.xml", "engine/pom.xml", "engine/src/main/A.java")) {
            Files.createFile(checkout.resolve(file));
        }
        Path bin = Files.createDirectory(folder.resolve("bin"));
        Files.writeString(bin.resolve("mvn"), MAVEN).toFile().setExecutable(true);
        Files.writeString(bin.resolve("java"), JAVA).toFile().setExecutable(true);
        link = Files.createSymbolicLink(bin.resolve("pressrun"), Path.of("../my checkout/pressrun"));
    }

    @Test
    void itBuildsOnlyWhenASourceIsChangedOrDeleted() throws Exception {
        assertThat(run().err()).startsWith("Building").doesNotContain("chatter");
        assertThat(run().err()).isEmpty();
        assertThat(builds()).isEqualTo(1);

        Files.writeString(checkout.resolve("engine/src/main/A.java"), "changed");
        run();
        Files.delete(checkout.resolve("engine/src/main/A.java"));
        run();
        Files.delete(checkout.resolve("poi.jar"));
        run();
        run();

        assertThat(builds()).isEqualTo(4);
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        Process first = start(Map.of());
        Process second = start(Map.of());

        assertThat(List.of(finish(first), finish(second))).allMatch(result -> result.exit() == 0);
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aFailedBuildIsShownAndRunsNothingStale() throws Exception {
        run();
        Files.createFile(checkout.resolve("engine/src/main/Broken.java"));

        assertThat(List.of(run(), run())).allSatisfy(result -> {
            assertThat(result.exit()).isEqualTo(2);
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).contains("Broken.java:[1,1]");
        });
    }

    @Test
    void itBecomesJavaWithTheUsersOptionsAndArgumentsInUtf8() throws Exception {
        Process process =
                start(Map.of("LC_ALL", "C", "JAVA_OPTS", "-Xmx1g  -XX:+UseG1GC -Da=*"), "render", "a b", "", "*");

        assertThat(finish(process).out().lines())
                .startsWith("pid=" + process.pid() + " charmap=UTF-8")
                .containsSequence("-Xmx1g", "-XX:+UseG1GC", "-Da=*")
                .doesNotContain("-XX:+UseParallelGC")
                .endsWith("dev.pressrun.cli.Pressrun", "render", "a b", "", "*");
    }

    @Test
    void onlyCommandsWithServersGetTheirLibraries() throws Exception {
        assertThat(run("render").out()).contains("picocli-4.jar", "poi.jar").doesNotContain("kafka.jar");
        assertThat(run("up").out()).contains("kafka.jar");
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds.txt")).size();
    }

    private Cli run(String... arguments) throws Exception {
        return finish(start(Map.of(), arguments));
    }

    private Process start(Map<String, String> environment, String... arguments) throws Exception {
        // File times move in ticks of the kernel's clock, and the files that a test has just made must seem older.
        Thread.sleep(30);
        var builder = new ProcessBuilder(link.toString()).directory(folder.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Cli finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), out, err);
    }
}
