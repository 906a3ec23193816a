package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Exit;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

/** {@code pressrun runs}. */
@Command(name = "runs", description = "Lists runs, newest first.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RunsCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Option(names = "--limit", paramLabel = "N", description = "How many. Default: ${DEFAULT-VALUE}.")
    private int limit = 20;

    @Option(names = "--json", description = "Print the list as the HTTP API gives it.")
    private boolean json;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException {
        JsonNode answer = server.api().get("/runs?limit=" + limit);
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(answer.toPrettyString());
            return Exit.OK;
        }
        var table =
                new Table("RUN", "CREATED", "STATE", "RECORDS", "RENDERED", "FAILED", "SKIPPED", "TEMPLATE", "DATA");
        answer.path("runs")
                .valueStream()
                .map(Run::new)
                .forEach(run -> table.add(
                        run.id(),
                        run.text("createdAt").replaceFirst("\\.\\d+", ""),
                        run.state(),
                        run.count("records"),
                        run.count("rendered"),
                        run.count("failed"),
                        run.count("skipped"),
                        run.text("template"),
                        run.text("data")));
        table.print(out);
        return Exit.OK;
    }
}
