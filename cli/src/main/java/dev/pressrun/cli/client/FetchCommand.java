package dev.pressrun.cli.client;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pressrun fetch}. */
@Command(name = "fetch", description = "Downloads a run's documents and manifest, waiting for its end if need be.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FetchCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "RUN", description = "The run's id.")
    private String id;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A folder; for one record, a .docx or .pdf file.")
    private Path out;

    @Mixin
    private ServerOptions server;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Api api = server.api();
        return Delivery.await(
                api, new Run(api.get(Run.path(id))), out, spec.commandLine().getErr());
    }
}
