package dev.pressrun.cli.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.embedded.SeparateServers;
import dev.pressrun.cli.system.Letters;
import dev.pressrun.cli.system.Processes;
import dev.pressrun.cli.system.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import tools.jackson.databind.JsonNode;

/** Brings about a fault at a moment when a run of its own is exposed to it, and then puts the cluster right again. */
final class Mishaps {
    private static final int TRIES = 8;

    private final Cluster cluster;
    private final Path folder;
    private final Random random;
    private final int jobSize;
    private final List<Trial> trials = new ArrayList<>();
    private int submitted;

    Mishaps(Cluster cluster, Path folder, Random random, int jobSize) {
        this.cluster = cluster;
        this.folder = folder;
        this.random = random;
        this.jobSize = jobSize;
    }

    /** Gives the runs that were started for it. */
    List<Trial> inflict(Fault fault) throws Exception {
        trials.clear();
        switch (fault) {
            case KILL_WORKER -> {
                cluster.dismiss(busyWorker()).kill();
                cluster.startWorker();
            }
            case TERMINATE_WORKER -> {
                Program worker = cluster.dismiss(busyWorker());
                cluster.startWorker();
                worker.terminate();
            }
            case FREEZE_WORKER -> freezeWorker();
            case KILL_SCHEDULER_WHILE_IT_SLICES -> killSchedulerWhileItSlices();
            case KILL_LIBREOFFICE -> killLibreOffice();
            case RESTART_KAFKA -> restart(SeparateServers.KAFKA);
            case RESTART_S3 -> restart(SeparateServers.S3);
            case RESTART_POSTGRES -> {
                busyWorker();
                cluster.servers.stopPostgres(isKill());
                outage();
                cluster.servers.startPostgres();
            }
            case FILL_TEMPORARY_FOLDER -> {
                busyWorker();
                cluster.disk.fill();
                Thread.sleep(2_000);
                outage();
                cluster.disk.free();
            }
            case REPEAT_AND_REORDER_MESSAGES -> {
                busyWorker();
                assertThat(Replay.shuffled(cluster.servers.endpoints(), random)).isPositive();
            }
        }
        return List.copyOf(trials);
    }

    /** The other worker must finish the run, so the frozen one wakes to find its job done by another. */
    private void freezeWorker() throws Exception {
        Program worker = cluster.worker(busyWorker());
        worker.signal("STOP");
        // A PDF holds its time of making, so a second one made in the same second would hide an overwrite.
        Thread.sleep(4_000);
        trials.forEach(trial -> trial.awaitEnd(Program.PATIENCE));
        worker.signal("CONT");
        Thread.sleep(1_000);
    }

    private void killSchedulerWhileItSlices() throws Exception {
        for (int attempt = 1; attempt <= TRIES; attempt++) {
            Trial trial = submit(jobSize * 20 * attempt, "docx");
            for (JsonNode run = trial.state(); !run.path("sliced").asBoolean(); run = trial.state()) {
                if (run.path("records").asLong() > 0) {
                    cluster.scheduler().kill();
                    cluster.startScheduler();
                    return;
                }
            }
        }
        throw new AssertionError("the scheduler was never seen slicing");
    }

    private void killLibreOffice() throws Exception {
        for (int attempt = 1; attempt <= TRIES; attempt++) {
            List<ProcessHandle> offices = cluster.worker(busyWorker())
                    .process()
                    .descendants()
                    .filter(process -> Processes.commandLine(process).matches("\\S*soffice(\\.bin)? .*"))
                    .toList();
            if (offices.stream().filter(ProcessHandle::destroyForcibly).count() > 0) {
                return;
            }
        }
        throw new AssertionError("LibreOffice was never seen running");
    }

    private void restart(String server) throws Exception {
        busyWorker();
        cluster.servers.stop(server, isKill());
        outage();
        cluster.servers.start(server);
    }

    /** Starts a run to PDF, and gives a worker that is in the middle of one of its jobs. */
    private String busyWorker() throws Exception {
        for (int attempt = 1; attempt <= TRIES; attempt++) {
            Trial trial = submit(40 * attempt, "docx", "pdf");
            while (!trial.hasEnded()) {
                Optional<JsonNode> busy = cluster.heartbeats()
                        .filter(worker -> worker.path("jobs").toString().contains(trial.run()))
                        .findFirst();
                Thread.sleep(busy.isPresent() ? random.nextInt(150) : 30);
                if (busy.isPresent()) {
                    return busy.get().path("id").asString();
                }
            }
        }
        throw new AssertionError("no worker was ever seen at work");
    }

    private Trial submit(int records, String... formats) throws Exception {
        Trial trial = Trial.submit(cluster, folder, new Letters("t" + ++submitted, records, 17), formats);
        trials.add(trial);
        return trial;
    }

    private boolean isKill() {
        return random.nextInt(4) > 0;
    }

    private void outage() throws InterruptedException {
        Thread.sleep(random.nextInt(1_500));
    }
}
