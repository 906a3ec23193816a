package dev.pressrun.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Documents;
import dev.pressrun.cli.system.Ledger;
import dev.pressrun.cli.system.Letters;
import dev.pressrun.cli.system.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** One run under way, and what must be true of it when it has ended. */
record Trial(Cluster cluster, String run, Letters letters, List<String> formats) {

    static Trial submit(Cluster cluster, Path folder, Letters letters, String... formats) throws IOException {
        Path template = Letters.template(folder);
        Path records = letters.records(folder);
        // A client's part in an outage is to send the same submission again.
        Cli submit = await().atMost(Program.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(
                        () -> Cli.run(
                                "submit",
                                template,
                                records,
                                "--format=" + String.join(",", formats),
                                "--idempotency-key=" + letters.tag(),
                                "--server=" + cluster.api.url()),
                        result -> result.exit() == 0);
        return new Trial(cluster, submit.out().strip(), letters, List.of(formats));
    }

    JsonNode state() throws IOException, InterruptedException {
        return cluster.api.api("/runs/" + run);
    }

    boolean hasEnded() throws IOException, InterruptedException {
        return state().path("ended").asBoolean();
    }

    JsonNode awaitEnd(Duration patience) {
        return cluster.api.awaitApi("/runs/" + run + "?wait=1", patience, state -> state.path("ended")
                .asBoolean());
    }

    /** The objects are read from the S3 server's own folder, so that what it lists is not taken on trust. */
    void verify() throws IOException, InterruptedException {
        JsonNode state = state();
        int bad = letters.count() / letters.badEvery();
        assertThat(state.path("state").asString()).as("%s", state).isEqualTo("completed");
        assertThat(Stream.of("records", "rendered", "failed", "skipped")
                        .map(count -> state.path(count).asInt()))
                .as("%s %s", state, cluster.api.api("/runs/" + run + "/failures?limit=5"))
                .containsExactly(letters.count(), letters.count() - bad, bad, 0);
        Map<String, byte[]> stored =
                Documents.under(cluster.servers.bucket("pressrun").resolve("runs/" + run + "/files"));
        Ledger.check(
                cluster.api.text("/api/v1/runs/" + run + "/manifest"), stored, letters, formats.toArray(String[]::new));
    }
}
