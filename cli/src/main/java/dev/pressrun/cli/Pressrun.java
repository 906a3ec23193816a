package dev.pressrun.cli;

import dev.pressrun.cli.client.FetchCommand;
import dev.pressrun.cli.client.RetryCommand;
import dev.pressrun.cli.client.RunsCommand;
import dev.pressrun.cli.client.SchedulesCommand;
import dev.pressrun.cli.client.StatusCommand;
import dev.pressrun.cli.client.SteerCommand;
import dev.pressrun.cli.client.SubmitCommand;
import dev.pressrun.cli.client.TemplatesCommand;
import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.render.InspectCommand;
import dev.pressrun.cli.render.RenderCommand;
import dev.pressrun.cli.serve.DemoCommand;
import dev.pressrun.cli.serve.SchedulerCommand;
import dev.pressrun.cli.serve.UpCommand;
import dev.pressrun.cli.serve.WorkerCommand;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code pressrun} command. */
@Command(
        name = "pressrun",
        description = "Turns a Word template and a file of records into one document a record, as DOCX and PDF.",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        sortOptions = false,
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            Exit.OK + ":no record failed",
            Exit.SOME_FAILED + ":some records failed; the rest are written",
            Exit.NOT_STARTED + ":nothing could start"
        },
        subcommands = {
            DemoCommand.class,
            RenderCommand.class,
            InspectCommand.class,
            UpCommand.class,
            SchedulerCommand.class,
            WorkerCommand.class,
            SubmitCommand.class,
            StatusCommand.class,
            FetchCommand.class,
            RunsCommand.class,
            SteerCommand.Pause.class,
            SteerCommand.Resume.class,
            SteerCommand.Cancel.class,
            RetryCommand.class,
            TemplatesCommand.class,
            SchedulesCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Pressrun {

    private Pressrun() {}

    public static void main(String[] args) {
        Logging.prepareFor(args);
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    /** Runs one command in this process, with results to {@code out} and all else to {@code err}; gives its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        var failures = new Failures();
        try {
            return new CommandLine(new Pressrun())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler(failures)
                    .setExecutionExceptionHandler(failures)
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("Out of memory. Give Java more, for example with JAVA_OPTS=-Xmx4g.");
            return Exit.NOT_STARTED;
        } finally {
            out.flush();
            err.flush();
        }
    }
}
