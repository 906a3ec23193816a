package dev.pressrun.cli.serve;

import picocli.CommandLine.Command;

/** {@code pressrun scheduler}. */
@Command(
        name = "scheduler",
        description = "Runs the scheduler alone, against your own Kafka, S3 server and PostgreSQL.",
        footer = ServiceCommand.FOOTER)
public final class SchedulerCommand extends ServiceCommand {

    @Override
    public Integer call() throws InterruptedException {
        return Services.runScheduler(settings());
    }
}
