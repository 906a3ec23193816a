package dev.pressrun.engine.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.ProblemException;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class OfficePoolTest {
    private static final PdfExport PLAIN = new PdfExport(0, false, false, false, false);
    private static final byte[] LETTER = new WordFile().bytes(WordFile.paragraph("Dear reader"));

    private final Set<ProcessHandle> others =
            ProcessHandle.current().descendants().collect(Collectors.toSet());

    @Test
    void startsOnDemandRecyclesItsProcessAndEndsItWhenClosed() {
        try (OfficePool pool = new OfficePool(new OfficeSettings(2, Duration.ofMinutes(1), 2, null))) {
            assertThat(own()).isEmpty();
            for (int i = 0; i < 3; i++) {
                assertThat(TestOffice.text(pool.toPdf(LETTER, PLAIN))).contains("Dear reader");
            }
            assertThat(pool.statistics().starts()).isEqualTo(2);
            assertThat(pool.statistics().running()).isEqualTo(1);
            assertThat(pool.statistics().conversions()).isEqualTo(3);
        }
        assertThat(own()).isEmpty();
    }

    @Test
    void aDocumentIsNotBlamedForAProcessThatIsKilledOrFrozen() throws Exception {
        try (OfficePool pool = new OfficePool(new OfficeSettings(1, Duration.ofSeconds(8), 100, null))) {
            pool.toPdf(LETTER, PLAIN);
            freeze(office());
            CompletableFuture<byte[]> interrupted = CompletableFuture.supplyAsync(() -> pool.toPdf(LETTER, PLAIN));
            await(() -> pool.statistics().busy() == 1);
            office().destroyForcibly();
            assertThat(TestOffice.text(interrupted.get())).contains("Dear reader");
            assertThat(pool.statistics().crashes()).isPositive();

            ProcessHandle frozen = office();
            freeze(frozen);
            assertThat(TestOffice.text(pool.toPdf(LETTER, PLAIN))).contains("Dear reader");
            assertThat(frozen.isAlive()).isFalse();
            assertThat(pool.statistics().timeouts()).isPositive();
        }
    }

    @Test
    void aDocumentThatAlwaysMissesTheDeadlineFails() {
        try (OfficePool pool = new OfficePool(new OfficeSettings(1, Duration.ofMillis(1), 100, null))) {
            assertThatThrownBy(() -> pool.toPdf(LETTER, PLAIN))
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContaining("did not finish");
            assertThat(own()).isEmpty();
        }
    }

    @Test
    void anUnreadableDocumentIsTheDocumentsFault() {
        assertThatThrownBy(() -> TestOffice.POOL.toPdf("PK not a document".getBytes(StandardCharsets.UTF_8), PLAIN))
                .isInstanceOf(ProblemException.class);
    }

    @Test
    void saysHowToInstallLibreOfficeWhereItIsAbsent(@TempDir Path empty) {
        try (OfficePool pool = new OfficePool(new OfficeSettings(1, Duration.ofMinutes(1), 1, empty))) {
            assertThatThrownBy(() -> pool.toPdf(LETTER, PLAIN))
                    .isInstanceOf(OfficeUnavailableException.class)
                    .hasMessageContainingAll("not installed", "apt-get install", "brew install");
        }
    }

    @Test
    void nothingOutlivesAParentThatIsKilledOutright(@TempDir Path temporary) throws Exception {
        Process parent = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + Files.createDirectory(temporary.resolve("with a space")),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Parent.class.getName())
                .start();
        try (BufferedReader said = parent.inputReader(StandardCharsets.UTF_8)) {
            assertThat(said.lines().anyMatch("ready"::equals)).isTrue();
            List<ProcessHandle> family = parent.descendants().toList();
            List<Path> pipes = family.stream()
                    .flatMap(process -> process.info().arguments().stream().flatMap(Stream::of))
                    .filter(word -> word.matches("SingleOfficeIPC_\\w+|pressrun-[-0-9a-f]{36}"))
                    .distinct()
                    .map(name -> pipe(name, temporary))
                    .toList();
            assertThat(family).anyMatch(OfficePoolTest::isOffice);
            assertThat(pipes).hasSize(2).allMatch(Files::exists);

            parent.destroyForcibly();

            await(() -> family.stream()
                    .noneMatch(process -> process.info().command().isPresent()));
            assertThat(temporary.resolve("with a space")).isEmptyDirectory();
            assertThat(pipes).noneMatch(Files::exists);
        } finally {
            parent.destroyForcibly();
        }
    }

    /** Holds a pool until it is killed. */
    static final class Parent {
        public static void main(String[] arguments) throws Exception {
            new OfficePool(OfficeSettings.of(1)).toPdf(LETTER, PLAIN);
            System.out.println("ready");
            Thread.sleep(Duration.ofMinutes(3).toMillis());
        }

        private Parent() {}
    }

    private static Path pipe(String name, Path ownFile) {
        try {
            return Path.of("/tmp", "OSL_PIPE_" + Files.getAttribute(ownFile, "unix:uid") + "_" + name);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private List<ProcessHandle> own() {
        return ProcessHandle.current()
                .descendants()
                .filter(process -> !others.contains(process))
                .toList();
    }

    private ProcessHandle office() {
        return own().stream().filter(OfficePoolTest::isOffice).findFirst().orElseThrow();
    }

    private static boolean isOffice(ProcessHandle process) {
        return process.info().command().orElse("").contains("soffice");
    }

    private static void freeze(ProcessHandle process) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            Thread.sleep(10);
        }
    }
}
