package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.render.EarlierRun;
import dev.pressrun.cli.render.RunOptionsMixin;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.RunOptions;
import java.io.IOException;
import java.nio.file.Path;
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
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code pressrun retry}. */
@Command(
        name = "retry",
        description = "Starts a new run of an ended run's failed records, and prints its id. "
                + "What is not given stays as it was.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RetryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String id;

    @Option(names = "--template", paramLabel = "TEMPLATE", description = "A corrected template.")
    private @Nullable Path template;

    @Option(
            names = "--data",
            paramLabel = "DATA",
            description = "Corrected records: all of them in their old order, or just those that failed.")
    private @Nullable Path data;

    @Option(names = "--wait", description = "Show progress until the run ends.")
    private boolean wait;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Wait, and then fetch the documents into this folder, which must hold no other run.")
    private @Nullable Path out;

    @Mixin
    private RunOptionsMixin options;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (out != null && new EarlierRun(out).exists()) {
            throw Download.retryOverAnotherRun(out);
        }
        Api api = server.api();
        var form = new Form();
        form.json("request", Map.of("options", changed(api.get(Run.path(id)).path("options"))));
        if (template != null) {
            form.template(
                    template, Stream.of(data, out).filter(Objects::nonNull).toList());
        }
        if (data != null) {
            form.file("data", data);
        }
        Run run = new Run(api.upload(Run.path(id) + "/retry", form, null));
        spec.commandLine().getOut().println(run.id());
        return wait || out != null
                ? Delivery.await(api, run, out, spec.commandLine().getErr())
                : Exit.OK;
    }

    /** The earlier run's options, under those that are given here. */
    private ObjectNode changed(JsonNode earlier) {
        ParseResult typed = spec.commandLine().getParseResult();
        RunOptions given = options.toRunOptions();
        ObjectNode merged = (ObjectNode) earlier.deepCopy();
        JsonNode defaults = Api.JSON.valueToTree(RunOptions.DEFAULT);
        ObjectNode members = Api.JSON.valueToTree(given);
        JsonNode formats = members.remove("formats");
        members.forEachEntry((name, value) -> {
            if (!value.equals(defaults.get(name))) {
                merged.set(name, value);
            }
        });
        // Only these two options can be given their default value.
        if (typed.hasMatchedOption("--missing")) {
            merged.put("missing", given.missing());
        }
        if (typed.hasMatchedOption("--format")) {
            merged.set("formats", formats);
        } else if (given.formats().contains(Format.PDF)) {
            merged.withArrayProperty("formats").add(Format.PDF.id());
        }
        return merged;
    }
}
