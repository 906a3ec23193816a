package dev.pressrun.cli.stored;

import static dev.pressrun.cli.stored.StoredStateTest.ENDED;
import static dev.pressrun.cli.stored.StoredStateTest.OPEN;
import static dev.pressrun.cli.stored.StoredStateTest.ZIPPED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.system.Cli;
import dev.pressrun.cli.system.Letters;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records this version's state for {@link StoredStateTest}. It runs only when named, once for each release. */
class StoredStateRecorder {

    @Test
    void recordThisVersion(@TempDir Path folder) throws Exception {
        String version = Cli.run("--version").out().strip().replace("pressrun ", "");
        Path fixture = Files.createDirectories(StoredStateTest.FIXTURES).resolve(version + ".zip");
        assertThat(fixture).as("the state of a version is never recorded twice").doesNotExist();

        try (var system = new Installation()) {
            live(system, folder);
            system.request(
                    "{\"id\": \"unread\", \"template\": \"letter\", \"record\": {\"name\": \"Bo\", \"amount\": 4}}");
            try (var zip = new ZipOutputStream(Files.newOutputStream(fixture, StandardOpenOption.CREATE_NEW))) {
                for (var file : system.save().entrySet()) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(file.getValue());
                }
            }
        }
    }

    /** Leaves runs that have ended, one whose jobs wait in their topic, an event, a dead letter and a schedule. */
    @SuppressWarnings("try") // The services only have to be running.
    private static void live(Installation system, Path folder) throws Exception {
        try (var scheduler = system.startScheduler()) {
            succeed(system.command("templates", "add", "letter", Letters.template(folder)));
            succeed(system.command(
                    "schedules",
                    "set",
                    "nightly",
                    "--cron=30 2 * * *",
                    "--zone=Europe/Berlin",
                    "--template=letter",
                    "--data-key=inputs/{date}.csv"));
            succeed(system.command("schedules", "pause", "nightly"));
            try (var worker = system.startWorker()) {
                system.command("submit", "letter", ENDED.records(folder), "--wait");
                succeed(system.command("submit", "letter", ZIPPED.records(folder), "--zip", "--wait"));
                system.request(
                        "{\"id\": \"seen\", \"template\": \"letter\", \"record\": {\"name\": \"Al\", \"amount\": 3}}");
                system.request("not JSON");
                system.api().awaitApi("/dead-letters", letters -> letters.findValue("reason") != null);
                system.api()
                        .awaitApi("/runs?origin=event", runs -> runs.toString().contains("completed"));
            }
            String open = succeed(system.command("submit", "letter", OPEN.records(folder), "--locale=en-GB"));
            system.api()
                    .awaitApi(
                            "/runs/" + open + "/jobs",
                            jobs -> Collections.frequency(jobs.findValuesAsString("state"), "published") >= 2);
        }
    }

    private static String succeed(Cli result) {
        assertThat(result.exit()).as(result.err()).isZero();
        return result.out().strip();
    }
}
