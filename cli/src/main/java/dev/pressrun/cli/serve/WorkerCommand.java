package dev.pressrun.cli.serve;

import picocli.CommandLine.Command;

/** {@code pressrun worker}. */
@Command(
        name = "worker",
        description = "Runs one worker, against your own Kafka and S3 server or those of 'up'.",
        footer = ServiceCommand.FOOTER)
public final class WorkerCommand extends ServiceCommand {

    @Override
    public Integer call() throws InterruptedException {
        return Services.runWorker(settings());
    }
}
