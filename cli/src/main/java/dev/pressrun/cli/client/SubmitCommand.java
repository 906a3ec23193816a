package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.console.Refusal;
import dev.pressrun.cli.render.RunOptionsMixin;
import dev.pressrun.cli.render.SingleFile;
import dev.pressrun.common.storage.Keys;
import dev.pressrun.engine.bundle.TemplateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pressrun submit}. */
@Command(name = "submit", description = "Starts a run on a scheduler, and prints the run's id.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SubmitCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "TEMPLATE",
            description = "A file, folder or zip; or else a stored template as NAME[@VERSION], or a key under inputs/.")
    private Path template;

    @Parameters(
            index = "1",
            paramLabel = "DATA",
            description = "A file of records, - for standard input; or else a key under inputs/.")
    private Path data;

    @Option(names = "--wait", description = "Show progress until the run ends.")
    private boolean wait;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Wait, then fetch the documents into this folder; for one record, a .docx or .pdf file.")
    private @Nullable Path out;

    @Option(
            names = "--assets",
            paramLabel = "DIR",
            description = "A folder of pictures and files that the records name.")
    private @Nullable Path assets;

    @Mixin
    private RunOptionsMixin options;

    @Option(names = "--max-failures", paramLabel = "N", description = "Halt the run when more records have failed.")
    private @Nullable Long maxFailures;

    @Option(names = "--deadline", paramLabel = "TIME", description = "Alert if the run will take longer, such as 4h.")
    private @Nullable String deadline;

    @Option(names = "--webhook", paramLabel = "URL", description = "Where to announce the run's end.")
    private @Nullable String webhook;

    @Option(
            names = "--idempotency-key",
            paramLabel = "TEXT",
            description = "A second submission with the same text gives the first one's run.")
    private @Nullable String idempotencyKey;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Api api = server.api();
        Form form = form();
        if (out != null && SingleFile.formatOf(out) == null && !Files.isDirectory(out)) {
            // Better to learn now than after the run that the folder cannot be made.
            Files.createDirectories(out);
        }
        Run run = new Run(api.upload("/runs", form, idempotencyKey));
        spec.commandLine().getOut().println(run.id());
        return wait || out != null
                ? Delivery.await(api, run, out, spec.commandLine().getErr())
                : Exit.OK;
    }

    private Form form() throws IOException {
        var form = new Form();
        Map<String, @Nullable Object> request = new LinkedHashMap<>();
        request.put("options", out == null ? options.toRunOptions() : options.toRunOptions(out));
        request.put("maxFailures", maxFailures);
        request.put("deadline", deadline);
        request.put("webhook", webhook);
        if (assets != null && (isKey(template) || isStoredName(template))) {
            throw new Refusal("--assets goes into the template's version, so TEMPLATE must be a file or a folder here");
        }
        if (isKey(template)) {
            request.put("templateKey", template.toString());
        } else if (isStoredName(template)) {
            request.put("template", template.toString());
        } else {
            form.template(
                    TemplateFiles.open(template).withAssets(assets),
                    Stream.of(data, out).filter(Objects::nonNull).toList());
        }
        if (isKey(data)) {
            request.put("dataKey", data.toString());
        } else {
            form.file("data", data);
        }
        request.values().removeIf(Objects::isNull);
        form.json("request", request);
        return form;
    }

    private static boolean isKey(Path path) {
        return !Files.exists(path) && path.toString().startsWith(Keys.INPUTS);
    }

    /** A name with a dot and no version is more likely a file that is not there. */
    private static boolean isStoredName(Path path) {
        return !Files.exists(path) && path.toString().matches("[\\w-]+|[\\w.-]+@\\p{XDigit}+");
    }
}
