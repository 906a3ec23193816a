package dev.pressrun.cli.serve;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pressrun worker}. */
@Command(
        name = "worker",
        description = "Runs one worker, against your own Kafka and S3 server or those of 'up'.",
        footer = Settings.FOOTER)
public final class WorkerCommand implements Callable<Integer> {

    @Mixin
    private final Settings settings = new Settings();

    @Override
    public Integer call() throws InterruptedException {
        return Services.runWorker(settings.arguments());
    }
}
