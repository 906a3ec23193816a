package dev.pressrun.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.errorprone.annotations.FormatMethod;
import dev.pressrun.cli.system.Letters;
import dev.pressrun.cli.system.Processes;
import dev.pressrun.cli.system.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One large run goes on while faults strike, each also aimed at a small run of its own that is checked straight
 * afterwards. The seed fixes the order of the faults, their kinds of signal and their delays. By default each fault
 * strikes once; scripts/faults runs the long form.
 */
class FaultTest {
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int FAULTS = Integer.getInteger("faults.count", Fault.values().length);
    private static final int RECORDS = Integer.getInteger("faults.records", 2_000);
    private static final int JOB_SIZE = RECORDS > 10_000 ? 50 : 10;
    private static final Path LOGS = Path.of("target/fault-logs").toAbsolutePath();

    private final long started = System.nanoTime();
    private Cluster cluster;

    @AfterEach
    void stop() throws Exception {
        if (cluster != null) {
            cluster.killAll();
        }
    }

    @Test
    void noRecordIsLostDoubledOrWrongWhateverBreaks(@TempDir Path root) throws Exception {
        root.toFile().setExecutable(true, false);
        PathUtils.cleanDirectory(Files.createDirectories(LOGS));
        var random = new Random(SEED);
        cluster = new Cluster(root, LOGS, JOB_SIZE);
        var mishaps = new Mishaps(cluster, root, random, JOB_SIZE);
        say("seed %d; logs in %s; the temporary folder is %s", SEED, LOGS, cluster.disk.isReal() ? "a tmpfs" : "plain");
        Trial large = Trial.submit(cluster, root, new Letters("large", RECORDS, 997), "docx");
        List<Trial> all = new ArrayList<>(List.of(large));

        List<Fault> faults = faults(random);
        for (int i = 0; i < faults.size(); i++) {
            long done = ration(large, i);
            say("fault %d of %d, with %d records of the large run done: %s", i + 1, FAULTS, done, faults.get(i));
            List<Trial> struck = mishaps.inflict(faults.get(i));
            cluster.awaitServices();
            for (Trial trial : struck) {
                trial.awaitEnd(Program.PATIENCE);
                awaitWorkersDoneWith(trial);
                trial.verify();
            }
            assertNoStrays();
            all.addAll(struck);
        }

        ration(large, FAULTS);
        large.awaitEnd(Program.PATIENCE.plusMillis(RECORDS * 10L));
        awaitWorkersDoneWith(large);
        // Once more for all: a message repeated later must not have changed a run that had ended.
        for (Trial trial : all) {
            trial.verify();
        }
        assertThat(cluster.api.api("/dead-letters").findValues("reason")).isEmpty();
        cluster.stopServices();
        assertNoStrays();
        assertThat(cluster.disk.names()).isEmpty();
        say(
                "%d records in %d runs are accounted for",
                all.stream().mapToInt(trial -> trial.letters().count()).sum(), all.size());
    }

    /** Whole rounds, so that every kind comes as often as the others. */
    private static List<Fault> faults(Random random) {
        List<Fault> faults = new ArrayList<>();
        while (faults.size() < FAULTS) {
            List<Fault> round = new ArrayList<>(List.of(Fault.values()));
            Collections.shuffle(round, random);
            faults.addAll(round);
        }
        return faults.subList(0, FAULTS);
    }

    /** Pauses the large run while it is ahead, so that it lasts into the late faults. */
    private long ration(Trial large, int faultsSoFar) throws Exception {
        long done = large.state().path("rendered").asLong();
        boolean ahead = done > (faultsSoFar + 1L) * RECORDS / FAULTS;
        cluster.api.send("POST", "/api/v1/runs/" + large.run() + (ahead ? "/pause" : "/resume"), "");
        return done;
    }

    private void awaitWorkersDoneWith(Trial trial) {
        await("no worker holds a job of " + trial.run())
                .atMost(Program.PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(() -> cluster.heartbeats()
                        .noneMatch(worker -> worker.path("jobs").toString().contains(trial.run())));
    }

    /** Each process and each temporary file belongs to a service that is still running. */
    private void assertNoStrays() {
        await().atMost(Duration.ofSeconds(30)).pollDelay(Duration.ZERO).untilAsserted(() -> {
            List<ProcessHandle> owned = cluster.services()
                    .map(service -> service.process().toHandle())
                    .flatMap(service -> Stream.concat(Stream.of(service), service.descendants()))
                    .toList();
            assertThat(Processes.naming(cluster.disk.path()))
                    .filteredOn(process -> !owned.contains(process))
                    .map(Processes::commandLine)
                    .isEmpty();
            String inUse = owned.stream().map(Processes::commandLine).toList().toString();
            assertThat(cluster.disk.names())
                    .filteredOn(name -> !inUse.contains(name))
                    .allMatch(name -> name.startsWith("pressrun-web-"))
                    .hasSize((int) cluster.services()
                            .filter(service -> service.process().isAlive())
                            .count());
        });
    }

    @FormatMethod
    private void say(String format, Object... values) {
        System.out.printf("%4d s  %s%n", (System.nanoTime() - started) / 1_000_000_000, String.format(format, values));
    }
}
