package dev.pressrun.cli.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.Pressrun;
import dev.pressrun.cli.embedded.Loopback;
import dev.pressrun.cli.embedded.TestServers;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A scheduler process that asks for keys, and two worker processes, driven by the commands as a user would. */
class FleetTest {
    private static final String ADMIN = "admin-0123456789abcdef";
    private static final String READER = "reader-0123456789abcdef";
    private static final List<Program> PROGRAMS = new ArrayList<>();

    private static Http scheduler;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path logs) throws IOException {
        int port = Loopback.freePort(Set.of());
        Map<String, Object> settings = TestServers.isolatedSettings();
        settings.put("server.port", 0);
        settings.put("logging.level.dev.pressrun", "debug");
        settings.put("pressrun.worker.threads", 1);
        settings.put("pressrun.worker.jobs", 1);
        for (String id : List.of("one", "two")) {
            settings.put("pressrun.worker.id", id);
            PROGRAMS.add(pressrun(logs, id, Program.role("worker", settings)));
        }
        settings.putAll(Map.of(
                "server.port",
                port,
                "pressrun.upload-limit",
                "4MB",
                "pressrun.runs.job-size",
                5,
                "pressrun.access.keys.operator.secret",
                ADMIN,
                "pressrun.access.keys.operator.role",
                "admin",
                "pressrun.access.keys.dashboard.secret",
                READER));
        PROGRAMS.add(pressrun(logs, "scheduler", Program.role("scheduler", settings)));
        PROGRAMS.forEach(program -> program.awaitOutput("Started \\w+Application"));
        scheduler = new Http("http://127.0.0.1:" + port, ADMIN);
        scheduler.awaitApi("/workers", answer -> answer.path("workers").size() == 2);
    }

    private static Program pressrun(Path logs, String name, Object[] arguments) {
        return Program.start(logs.resolve(name + ".log"), Program.java(Pressrun.class, List.of("-Xmx256m"), arguments));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        PROGRAMS.forEach(program -> program.process().destroy());
        for (Program program : PROGRAMS) {
            program.awaitExit();
        }
    }

    @Test
    void twoWorkersShareARunInWhichOneBadRecordFailsAlone() throws Exception {
        var letters = new Letters("shared", 120, 77);
        Path out = folder.resolve("out");

        Cli submit =
                client("submit", Letters.template(folder), letters.records(folder), "--format=docx,pdf", "-o", out);

        assertThat(submit.exit()).as(submit.err()).isEqualTo(1);
        assertThat(submit.err())
                .contains("record 77 (shared.csv, line 78): ", "plenty", "letter.docx, body, paragraph 2")
                .contains("119 rendered, 1 failed, 0 skipped, of 120");
        Ledger.check(out, letters, "docx", "pdf");
        assertThat(scheduler.api("/runs/" + submit.out().strip() + "/jobs").findValuesAsString("worker"))
                .containsOnly("one", "two");
    }

    @Test
    void aRunCanBeLeftAndLaterFoundWatchedAndFetched() throws Exception {
        var letters = Letters.allGood("Übersicht 2027", 12);
        Cli submit = client("submit", Letters.template(folder), letters.records(folder), "--name=a b/{{ name }} 5%");
        String run = submit.out().strip();

        assertThat(submit).isEqualTo(new Cli(0, run + "\n", ""));
        assertThat(client("status", run, "--wait").out())
                .isEqualTo("completed: 12 rendered, 0 failed, 0 skipped, of 12\n");
        assertThat(client("runs").out()).containsPattern(run + " .* completed +12 +12 +0 +0 .*Übersicht 2027.csv");
        assertThat(client("fetch", run, "-o", folder.resolve("out")).exit()).isZero();
        Ledger.check(folder.resolve("out"), letters, "docx");
    }

    @Test
    void oneRecordCanGoStraightToAFile() throws Exception {
        var letters = Letters.allGood("single", 1);
        Path out = folder.resolve("one.pdf");

        Cli submit = client("submit", Letters.template(folder), letters.records(folder), "-o", out);

        assertThat(submit.exit()).as(submit.err()).isZero();
        assertThat(Documents.text(out)).isEqualTo(letters.text(1));
    }

    @ParameterizedTest
    @MethodSource("dev.pressrun.cli.system.Samples#kinds")
    void theSchedulerAndRenderGiveTheSameBytes(String kind) throws Exception {
        List<Object> arguments = Samples.of(kind, folder);
        Path local = folder.resolve("local");
        Path remote = folder.resolve("remote");

        Cli render = Cli.run(concat(List.of("render", "--now=2027-01-31", "-o", local), arguments));
        Cli submit = client(concat(List.of("submit", "--now=2027-01-31", "-o", remote), arguments));

        assertThat(render.exit()).as(render.err()).isZero();
        assertThat(submit.exit()).as(submit.err()).isZero();
        assertThat(Documents.under(remote))
                .hasSizeGreaterThan(1)
                .usingRecursiveComparison()
                .isEqualTo(Documents.under(local));
        assertThat(Documents.under(remote))
                .allSatisfy((name, content) -> assertThat(name.endsWith(".docx") ? Documents.text(name, content) : "")
                        .doesNotContain("{{", "«", "MERGEFIELD"));
    }

    @Test
    void aColumnThatIsLackingStopsTheRunOnce() throws Exception {
        Path records = Files.writeString(folder.resolve("short.csv"), "name,amuont\nAda,1\nBo,2\n");

        Cli submit = client("submit", Letters.template(folder), records, "--wait");

        assertThat(submit.exit()).isEqualTo(2);
        assertThat(submit.err()).containsOnlyOnce("\"amount\"").doesNotContain("\tat ");
    }

    @Test
    void aRunThatDoesNotExistIsNamed() {
        Cli status = client("status", "no such run");

        assertThat(status.exit()).isEqualTo(2);
        assertThat(status.err()).contains("no such run").hasLineCount(1);
    }

    @Test
    void withoutTheRightKeyNothingIsSubmitted() throws Exception {
        Path template = Letters.template(folder);
        Path records = Letters.allGood("unwanted", 1).records(folder);

        Cli nobody = Cli.run("submit", template, records, "--server", scheduler.url());
        Cli reader = Cli.run("submit", template, records, "--server", scheduler.url(), "--key", READER);

        assertThat(nobody.err()).contains("needs an API key", "--key");
        assertThat(reader.err()).contains("needs the role submit");
        assertThat(List.of(nobody.exit(), reader.exit())).containsOnly(2);
        assertThat(Cli.run("runs", "--server", scheduler.url(), "--key", READER).out())
                .contains("RUN")
                .doesNotContain("unwanted");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"templates/a.zip", "inputs/../runs/r/data", "/inputs/a.csv", "inputs", "inputs/a\\\\..\\\\b"})
    void aCallerCanNameOnlyKeysUnderTheInputPrefix(String key) throws Exception {
        var answer = scheduler.send(
                "POST", "/api/v1/runs", "{\"templateKey\":\"%1$s\",\"dataKey\":\"%1$s\"}".formatted(key));

        assertThat(answer.statusCode()).isBetween(400, 422);
        assertThat(answer.body()).contains("under inputs/");
    }

    @Test
    void anUploadPastTheLimitIsRefusedWithTheSettingThatRaisesIt() throws Exception {
        Path records = folder.resolve("large.csv");
        try (OutputStream out = Files.newOutputStream(records)) {
            byte[] megabyte = "Ada,1234567890\r\n".repeat(1 << 16).getBytes(StandardCharsets.US_ASCII);
            for (int i = 0; i < 40; i++) {
                out.write(megabyte);
            }
        }

        Cli submit = client("submit", Letters.template(folder), records);

        assertThat(submit.exit()).isEqualTo(2);
        assertThat(submit.err()).contains("pressrun.upload-limit");
    }

    @Test
    void recordsAndKeysStayOutOfLogsAndMetrics() throws Exception {
        Path records = Files.writeString(folder.resolve("private.jsonl"), """
                {"name": "Confidential-name", "amount": 1}
                {"name": "Bo", "amount": "Confidential-amount"}
                {"name": Confidential-syntax}
                """);

        Cli submit = client("submit", Letters.template(folder), records, "--name={{ name }}", "--wait");

        assertThat(submit.err()).contains("Confidential-amount", "1 rendered, 2 failed");
        assertThat(scheduler
                        .send("GET", "/api/v1/runs/" + submit.out().strip() + "/outputs/Confidential-name.docx", "")
                        .statusCode())
                .isEqualTo(200);
        assertThat(scheduler.text("/actuator/prometheus")).contains("pressrun_").doesNotContain("Confidential");
        for (Program worker : PROGRAMS.subList(0, 2)) {
            String port = worker.awaitOutput("started on port (\\d+)").group(1);
            assertThat(new Http("http://127.0.0.1:" + port).text("/actuator/prometheus"))
                    .contains("pressrun_")
                    .doesNotContain("Confidential");
        }
        assertThat(PROGRAMS).allSatisfy(program -> assertThat(program.output())
                .isNotEmpty()
                .doesNotContain("Confidential", ADMIN, TestServers.shared().s3SecretKey()));
    }

    private static Cli client(Object... arguments) {
        return Cli.run(concat(List.of(arguments), List.of("--server", scheduler.url(), "--key", ADMIN)));
    }

    private static Object[] concat(List<?> first, List<?> second) {
        return Stream.concat(first.stream(), second.stream()).toArray();
    }
}
