package dev.pressrun.cli.serve;

import dev.pressrun.cli.console.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pressrun up}. */
@Command(
        name = "up",
        description = "Runs everything on this machine: Kafka, an S3 server, PostgreSQL, the scheduler and a worker.",
        footer = ServiceCommand.FOOTER)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class UpCommand extends ServiceCommand {

    @Spec
    private CommandSpec spec;

    @Option(names = "--dir", paramLabel = "DIR", description = "Where all state lives. Default: ${DEFAULT-VALUE}.")
    private Path dir = Path.of(".pressrun");

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The scheduler's port; 0 takes a free one. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new Refusal("--port is a number from 0 to 65535, not " + port + ".");
        }
        String[] arguments = settings();
        PrintWriter out = spec.commandLine().getOut();
        spec.commandLine().getErr().println("Starting Kafka, an S3 server, PostgreSQL, the scheduler and a worker...");
        try (var system = new LocalSystem()) {
            LocalSystem.Running running = system.start(dir, port, arguments);
            out.println("Start a run:");
            out.println("  pressrun submit TEMPLATE DATA --server " + running.url() + " -o OUT");
            running.join().describe(out);
            out.println("The log is " + running.log());
            out.println("Pressrun is up at " + running.url() + " (Ctrl-C stops it)");
            return Services.untilStopped();
        }
    }
}
