package dev.pressrun.cli.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.List;

/** Finds the processes of a test by the folder that their command lines name. */
public final class Processes {

    private Processes() {}

    public static List<ProcessHandle> naming(Path folder) {
        return ProcessHandle.allProcesses()
                .filter(process -> commandLine(process).contains(folder.toString()))
                .toList();
    }

    /** Empty for a process that has ended, also while nobody has reaped it. */
    public static String commandLine(ProcessHandle process) {
        return process.info().commandLine().orElse("");
    }

    public static void awaitEnd(List<ProcessHandle> processes) {
        await().atMost(Program.PATIENCE)
                .untilAsserted(
                        () -> assertThat(processes).map(Processes::commandLine).allMatch(String::isEmpty));
    }
}
