package dev.pressrun.cli.serve;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pressrun scheduler}. */
@Command(
        name = "scheduler",
        description = "Runs the scheduler alone, against your own Kafka, S3 server and PostgreSQL.",
        footer = Settings.FOOTER)
public final class SchedulerCommand implements Callable<Integer> {

    @Mixin
    private final Settings settings = new Settings();

    @Override
    public Integer call() throws InterruptedException {
        return Services.runScheduler(settings.arguments());
    }
}
