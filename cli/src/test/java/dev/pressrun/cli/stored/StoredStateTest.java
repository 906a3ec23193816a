package dev.pressrun.cli.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Documents;
import dev.pressrun.cli.system.Ledger;
import dev.pressrun.cli.system.Letters;
import dev.pressrun.common.message.Wire;
import dev.pressrun.common.message.WorkerMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** What each release left in its database, bucket and topics must open, and carry on, under this version. */
class StoredStateTest {
    static final Path FIXTURES = Path.of("src/test/resources/stored-state");
    static final Letters ENDED = new Letters("ended", 9, 5);
    static final Letters ZIPPED = Letters.allGood("zipped", 6);
    static final Letters OPEN = new Letters("open", 11, 7);

    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    @SuppressWarnings("try") // The services only have to be running.
    void aReleasesStateOpensAndItsWorkGoesOn(Path fixture) throws Exception {
        Map<String, byte[]> stored = Documents.unzip(Files.readAllBytes(fixture));
        assertThat(Installation.below("messages/status/", stored).values())
                .map(message -> Wire.read(message, WorkerMessage.class))
                .hasAtLeastOneElementOfType(WorkerMessage.Committed.class)
                .hasAtLeastOneElementOfType(WorkerMessage.Heartbeat.class);

        try (var system = new Installation()) {
            system.load(stored);
            try (var scheduler = system.startScheduler();
                    var worker = system.startWorker()) {
                oldRunsCanBeFetchedAndTheOpenOneEnds(system);
                anOldRunsFailureCanBeRetried(system);
                theUnreadEventIsRenderedAndTheSeenOneIsNot(system);
                assertThat(system.command("schedules", "show", "nightly").out())
                        .contains("30 2 * * *", "Europe/Berlin", "inputs/{date}.csv");
                assertThat(system.api().api("/dead-letters").findValuesAsString("reason"))
                        .isNotEmpty()
                        .allMatch(reason -> reason.contains("JSON"));
            }
        }
    }

    private void oldRunsCanBeFetchedAndTheOpenOneEnds(Installation system) throws Exception {
        for (Letters letters : List.of(ENDED, OPEN)) {
            Path out = folder.resolve(letters.tag());
            system.api().awaitApi("/runs/" + run(system, letters), run -> run.path("ended")
                    .asBoolean());
            system.command("fetch", run(system, letters), "-o", out);
            Ledger.check(out, letters, "docx");
        }
        system.command("fetch", run(system, ZIPPED), "-o", folder);
        Map<String, byte[]> zipped = Documents.unzip(Files.readAllBytes(folder.resolve("documents.zip")));
        Ledger.check(new String(zipped.remove("manifest.csv"), UTF_8), zipped, ZIPPED, "docx");
    }

    private void anOldRunsFailureCanBeRetried(Installation system) throws Exception {
        Letters mended = Letters.allGood(ENDED.tag(), ENDED.count());
        Path out = folder.resolve("retried");

        system.command("retry", run(system, ENDED), "--data", mended.records(folder), "-o", out);

        assertThat(Documents.text(out.resolve("000005.docx"))).isEqualTo(mended.text(5));
    }

    private void theUnreadEventIsRenderedAndTheSeenOneIsNot(Installation system) throws Exception {
        JsonNode events = system.api().awaitApi("/runs?origin=event", runs -> runs.findValuesAsString("state")
                .equals(List.of("completed", "completed")));
        Path out = folder.resolve("event.docx");

        system.command("fetch", events.path("runs").path(0).path("id").asString(), "-o", out);

        assertThat(Documents.text(out)).isEqualTo("Dear Bo,\nTwice is 8.");
    }

    /** The first run over these records. */
    private static String run(Installation system, Letters letters) throws Exception {
        return system.api()
                .api("/runs")
                .path("runs")
                .valueStream()
                .filter(run -> run.path("data").asString().equals(letters.tag() + ".csv"))
                .reduce((newer, older) -> older)
                .orElseThrow()
                .path("id")
                .asString();
    }
}
