package dev.pressrun.cli.serve;

import dev.pressrun.cli.client.SubmitCommand;
import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.console.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code pressrun demo}. */
@Command(name = "demo", description = "Runs the whole system on an example, start to finish.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class DemoCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The folder for the documents. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("pressrun-demo");

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path home = Path.of(System.getProperty("pressrun.home", ""));
        Path example = home.resolve("examples/renewal");
        if (!Files.isDirectory(example)) {
            throw new Refusal("The example is not at " + example.toAbsolutePath() + ".");
        }
        if (!Files.isDirectory(out)) {
            Files.createDirectories(out);
        }
        PrintWriter err = spec.commandLine().getErr();
        boolean pdf = hasLibreOffice(home);
        if (!pdf) {
            err.println("Without LibreOffice there are no PDFs; going on with DOCX only.");
        }
        int exit;
        try (var system = new LocalSystem()) {
            err.println("Starting Kafka, an S3 server, PostgreSQL, the scheduler and a worker...");
            String url = system.start(scratchFolder(system), 0).url();
            err.println("Sending the members of an invented garden through it, for a renewal letter each...");
            exit = submit(example, pdf, url, err);
            err.println("Stopping the servers...");
        }
        if (exit == Exit.OK) {
            tellWhere(example, pdf);
        }
        return exit;
    }

    private static boolean hasLibreOffice(Path home) throws IOException, InterruptedException {
        String setup = home.resolve("scripts/setup").toAbsolutePath().toString();
        return new ProcessBuilder(setup).inheritIO().start().waitFor() == 0;
    }

    private static Path scratchFolder(LocalSystem system) throws IOException {
        Path state = Files.createTempDirectory("pressrun-demo");
        // Under root, PostgreSQL may run as another user, who must get through to its own folder.
        state.toFile().setExecutable(true, false);
        AutoCloseable removal = () -> PathUtils.delete(state);
        system.own(removal);
        return state;
    }

    private int submit(Path example, boolean pdf, String url, PrintWriter err) {
        return new CommandLine(new SubmitCommand())
                .setOut(new PrintWriter(Writer.nullWriter()))
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(spec.commandLine().getExecutionExceptionHandler())
                .execute(
                        example.resolve("renewal.docx").toString(),
                        example.resolve("members.csv").toString(),
                        "--format=" + (pdf ? "docx,pdf" : "docx"),
                        "--name={{ member_no }} {{ last_name }}",
                        "--server=" + url,
                        "--output=" + out);
    }

    private void tellWhere(Path example, boolean pdf) {
        PrintWriter results = spec.commandLine().getOut();
        results.println();
        results.println("The " + (pdf ? "DOCX and PDF" : "DOCX") + " files are in " + out.toAbsolutePath());
        results.println("manifest.csv there accounts for every record. The template and its data are in " + example);
        results.println("Next, with your own files and no servers: pressrun render TEMPLATE DATA -o OUT");
    }
}
