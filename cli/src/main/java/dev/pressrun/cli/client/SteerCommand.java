package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Exit;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pressrun pause}, {@code resume} and {@code cancel}, each of which has a route of its own name. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public abstract class SteerCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String id;

    @Mixin
    private ServerOptions server;

    private SteerCommand() {}

    @Override
    public Integer call() throws IOException {
        Run run = new Run(server.api().send("POST", Run.path(id) + "/" + spec.name(), null));
        spec.commandLine().getOut().println(run.summary());
        return Exit.OK;
    }

    /** {@code pressrun pause}. */
    @Command(name = "pause", description = "Lets a run's published jobs finish, and holds back the rest.")
    public static final class Pause extends SteerCommand {}

    /** {@code pressrun resume}. */
    @Command(name = "resume", description = "Goes on with a paused or halted run.")
    public static final class Resume extends SteerCommand {}

    /** {@code pressrun cancel}. */
    @Command(name = "cancel", description = "Ends a run. What is rendered stays; the rest counts as skipped.")
    public static final class Cancel extends SteerCommand {}
}
