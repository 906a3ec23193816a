package dev.pressrun.cli.render;

import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.console.Refusal;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.Intake;
import dev.pressrun.engine.Order;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.Template;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.office.OfficeUnavailableException;
import dev.pressrun.engine.records.RecordSource;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pressrun render}. */
@Command(name = "render", description = "Renders one document a record in this process, with no servers.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RenderCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "TEMPLATE", description = "A document, a folder or a zip.")
    private Path template;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DATA",
            description =
                    "CSV, XLSX, JSON or JSON Lines, gzipped or not; - reads standard input. Without it: one empty record.")
    private @Nullable Path data;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A folder, which also gets manifest.csv; for one record it may be a .docx or .pdf file.")
    private @Nullable Path out;

    @Option(
            names = "--dry-run",
            description =
                    "Checks every record and groups the failures by cause. Writes no documents but a few proofs, and those only with -o.")
    private boolean dryRun;

    @Option(
            names = "--assets",
            paramLabel = "DIR",
            description = "A folder of pictures and files that the records name.")
    private @Nullable Path assets;

    @Mixin
    private RunOptionsMixin runOptions;

    @Override
    public Integer call() throws IOException {
        if (out == null && !dryRun) {
            throw new ParameterException(spec.commandLine(), "Missing required option: '--output=OUT'");
        }
        RunOptions options = out == null || dryRun ? runOptions.toRunOptions() : runOptions.toRunOptions(out);
        PrintWriter err = spec.commandLine().getErr();
        TemplateFiles files = TemplateFiles.open(template).withAssets(assets);
        RecordSource source = data == null
                ? RecordSource.of(files.name(), List.of(Map.of()))
                : data.toString().equals("-")
                        ? RecordSource.stream("standard input", System.in)
                        : RecordSource.file(data);
        boolean pdf = options.formats().contains(Format.PDF);
        try (Engine engine = new Engine()) {
            if (pdf) {
                engine.warmUp(1);
            }
            Template compiled = engine.compile(files, options);
            try (Intake intake = compiled.intake(source)) {
                if (data != null) {
                    err.println(source.name() + ": " + String.join(", ", intake.detected()));
                }
                compiled.warnings().forEach(warning -> err.println("warning: " + warning));
                if (dryRun || out == null) {
                    // Conversion is nearly all of the cost and no part of the check, so only the proofs are converted.
                    Template checker = pdf
                            ? engine.compile(
                                    files,
                                    options.toBuilder()
                                            .formats(List.of(Format.DOCX))
                                            .pdfa(null)
                                            .printFile(false)
                                            .printPages(null)
                                            .duplex(false)
                                            .build())
                            : compiled;
                    return new DryRun(spec.commandLine(), out, inputs()).run(intake, checker, compiled);
                }
                return render(compiled, intake, options, out);
            }
        } catch (OfficeUnavailableException e) {
            throw new Refusal(String.valueOf(e.getMessage()), e);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private int render(Template compiled, Intake intake, RunOptions options, Path out) throws IOException {
        long count = intake.count().orElse(-1);
        if (options.formats().contains(Format.PDF)) {
            Optimiser.suitToPdfs(count);
        }
        Inputs inputs = inputs();
        boolean single = SingleFile.formatOf(out) != null;
        Iterator<Order> orders = single ? onlyOrder(intake, count) : intake;
        Tally tally = new Tally(spec.commandLine().getErr(), count);
        try (tally;
                Destination destination = single ? new SingleFile(out, inputs) : folder(out, options, inputs)) {
            compiled.render(orders, outcome -> {
                try {
                    destination.take(outcome);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                outcome.entries().forEach(tally::count);
            });
        }
        spec.commandLine().getOut().println(tally.summary() + (single && tally.rendered() == 0 ? "" : ": " + out));
        return tally.failed() == 0 ? Exit.OK : Exit.SOME_FAILED;
    }

    private Destination folder(Path out, RunOptions options, Inputs inputs) throws IOException {
        Folder folder =
                new Folder(out, options.zip(), inputs, spec.commandLine().getErr());
        return options.printFile() ? new Printing(folder, out, options, inputs) : folder;
    }

    private Inputs inputs() {
        return new Inputs(template, Objects.requireNonNullElse(data, template));
    }

    private Iterator<Order> onlyOrder(Intake intake, long count) {
        Order first = intake.next();
        if (intake.hasNext()) {
            throw new Refusal(
                    out + " can hold one document, but " + data + " has " + count + " records; -o must name a folder");
        }
        return List.of(first).iterator();
    }
}
