package dev.pressrun.cli.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.Pressrun;
import dev.pressrun.cli.embedded.TestServers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpTest {
    private static final String READY = "Pressrun is up at (\\S+)";

    @TempDir
    Path folder;

    @BeforeEach
    void letPostgresThroughIfItRunsAsAnotherUser() {
        folder.toFile().setExecutable(true, false);
    }

    @Test
    void aRunSurvivesAKillAndAnotherWorkerCanJoin() throws Exception {
        Path state = folder.resolve("my state é");
        var letters = new Letters("up", 400, 150);
        String run;
        try (Program up = up(state, "first")) {
            String url = up.awaitOutput(READY).group(1);
            assertThat(up.output()).contains("pressrun worker --config '" + state.toRealPath() + "/worker.properties'");
            assertThat(Files.getPosixFilePermissions(state.resolve("worker.properties")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(Cli.run("up", "--dir", state).err()).contains("Another Pressrun is running on");

            run = Cli.run("submit", Letters.template(folder), letters.records(folder), "--format=pdf", "--server", url)
                    .out()
                    .strip();
            new Http(url)
                    .awaitApi("/runs/" + run, answer -> answer.path("rendered").asLong() > 0);
            List<ProcessHandle> children = up.process().descendants().toList();
            up.kill();
            assertThat(children).isNotEmpty();
            Processes.awaitEnd(children);
        }
        try (Program up = up(state, "second")) {
            String url = up.awaitOutput(READY).group(1);
            try (Program worker = Program.pressrun(
                    folder.resolve("worker.log"),
                    "worker",
                    "--config",
                    state.resolve("worker.properties"),
                    "--pressrun.worker.id=joiner")) {
                Cli fetch = Cli.run("fetch", run, "-o", folder.resolve("out"), "--server", url);

                assertThat(fetch.exit()).as(fetch.err()).isEqualTo(1);
                Ledger.check(folder.resolve("out"), letters, "pdf");
                new Http(url).awaitApi("/workers", answer -> answer.toString().contains("joiner"));
                worker.terminate();
            }
            List<ProcessHandle> children = up.process().descendants().toList();
            up.terminate();
            assertThat(children).map(Processes::commandLine).allMatch(String::isEmpty);
        }
    }

    @Test
    void theDemoRunsBesideAnotherSystemAndLeavesOnlyItsDocuments() throws Exception {
        TestServers.shared();
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Path out = folder.resolve("out");
        List<String> command =
                Program.java(Pressrun.class, List.of("-Djava.io.tmpdir=" + temporary), "demo", "-o", out);

        try (Program demo = Program.start(folder.resolve("demo.log"), command)) {
            assertThat(demo.awaitExit()).as(demo.output()).isZero();
            assertThat(demo.output())
                    .contains("300 rendered, 0 failed", "The DOCX and PDF files are in " + out)
                    .doesNotContain("WARN", "INFO", "Exception");
        }
        assertThat(Documents.under(out)).hasSize(601);
        assertThat(Documents.text(out.resolve("W10411 Pemberton.pdf")))
                .contains("Dear Siân,", "for 16 years with us −£24.00", "Total £241.00");
        assertThat(Processes.naming(temporary)).isEmpty();
        assertThat(temporary).isEmptyDirectory();
    }

    private Program up(Path state, String name) {
        return Program.pressrun(
                folder.resolve(name + ".log"),
                "up",
                "--dir",
                state,
                "--port=0",
                "--pressrun.runs.job-size=40",
                "--pressrun.runs.lost-after=10s",
                "--pressrun.kafka.lock=5s");
    }
}
