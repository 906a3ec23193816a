package dev.pressrun.cli.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Cli;
import dev.pressrun.engine.pdf.PrintFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** A second run must neither spoil the files of the first nor ignore what it is told. */
class RetryingTest {
    private final Cluster cluster = Cluster.withWorker();

    @TempDir
    Path folder;

    @Test
    void aRetrysFirstDocumentDoesNotReplaceThatOfAnotherRecord() throws IOException {
        String run = cluster.submit(Samples.csv(3, 3), "");
        Path out = folder.resolve("out");
        Path mended = Files.writeString(folder.resolve("mended.csv"), "name,n\nPerson 3,4\n");
        pressrun("fetch", run, "-o", out);

        Cli atOnce = pressrun("retry", run, "--data", mended, "-o", out);
        String retry = pressrun("retry", run, "--data", mended).out().strip();
        Cli later = pressrun("fetch", retry, "-o", out);

        assertThat(atOnce.out()).isEmpty();
        assertThat(Stream.of(atOnce, later)).allSatisfy(refused -> {
            assertThat(refused.exit()).isEqualTo(2);
            assertThat(refused.err()).contains("holds another run");
        });
        assertThat(Samples.text(Files.readAllBytes(out.resolve("000001.docx")))).startsWith("Dear Person 1,");
        for (int time = 1; time <= 2; time++) {
            assertThat(pressrun("fetch", retry, "-o", folder.resolve("own")).exit())
                    .isZero();
        }
    }

    @Test
    void fetchingOverAnEarlierRunWarnsAndLeavesNoneOfItsPrintFiles() {
        String larger = cluster.submit(Samples.csv(2), ",'options':{'printPages':1}");
        String smaller = cluster.submit(Samples.csv(1), ",'options':{'printPages':1}");
        pressrun("fetch", larger, "-o", folder);
        assertThat(folder.resolve(PrintFile.path(2))).exists();

        assertThat(pressrun("fetch", smaller, "-o", folder).err()).contains("holds an earlier run");

        assertThat(folder.resolve(PrintFile.path(1))).exists();
        assertThat(folder.resolve(PrintFile.path(2))).doesNotExist();
        pressrun("fetch", smaller, "-o", folder.resolve("one.pdf"));
        assertThat(folder.resolve("one.pdf")).hasSameBinaryContentAs(folder.resolve("000001.pdf"));
    }

    @Test
    void anOptionCanBeSetBackToItsDefaultAndOneThatNeedsPdfAddsIt() {
        String run = cluster.submit(Samples.csv(1, 1), ",'options':{'formats':['docx','pdf'],'missing':'mark'}");
        cluster.outcome(run);

        JsonNode reset = optionsOf(pressrun("retry", run, "--format", "docx", "--missing", "error"));
        JsonNode tagged = optionsOf(pressrun("retry", run, "--tagged"));

        assertThat(reset.path("formats")).hasToString("[\"docx\"]");
        assertThat(reset.path("missing").asString()).isEqualTo("error");
        assertThat(tagged.path("formats")).hasToString("[\"docx\",\"pdf\"]");
        assertThat(tagged.path("missing").asString()).isEqualTo("mark");
    }

    @Test
    void aQuerysRowsCannotBeRenamed() {
        String run = cluster.http
                .send("POST", "/runs", "{'template':'letter','source':'crm','query':'select 1 as name, 0 as n'}")
                .id();
        cluster.outcome(run);

        assertThat(pressrun("retry", run, "--name", "{{ name }}").err()).contains("give them as a file");
    }

    private JsonNode optionsOf(Cli retry) {
        String run = retry.out().strip();
        cluster.outcome(run);
        return cluster.run(run).path("options");
    }

    private Cli pressrun(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--server", cluster.http.server()))
                .toArray());
    }
}
