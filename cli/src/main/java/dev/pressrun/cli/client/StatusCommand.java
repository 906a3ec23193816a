package dev.pressrun.cli.client;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pressrun status}. */
@Command(name = "status", description = "Tells how far a run is, and which records failed.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class StatusCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String id;

    @Option(names = "--wait", description = "Show progress until the run ends.")
    private boolean wait;

    @Option(names = "--json", description = "Print the run as the HTTP API gives it.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Api api = server.api();
        var watch = new Watch(api, spec.commandLine().getErr());
        Run now = new Run(api.get(Run.path(id)));
        Run run = wait ? watch.await(now) : now;
        watch.explain(run);
        spec.commandLine().getOut().println(json ? run.json().toPrettyString() : run.summary());
        return run.exitCode();
    }
}
