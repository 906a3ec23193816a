package dev.pressrun.cli.serve;

import dev.pressrun.cli.console.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

/** A command that passes Spring settings on to a service. It is no mixin, because those get no unmatched arguments. */
abstract class ServiceCommand implements Callable<Integer> {
    static final String FOOTER = "%nAny setting may follow as --NAME=VALUE, such as --pressrun.storage.bucket=letters,"
            + " or stand in the environment as PRESSRUN_STORAGE_BUCKET.";

    @Option(names = "--config", paramLabel = "FILE", description = "A .properties or .yml file of settings.")
    private @Nullable Path config;

    @Unmatched
    private List<String> given = new ArrayList<>();

    final String[] settings() {
        List<String> arguments = new ArrayList<>();
        for (String argument : given) {
            if (!argument.matches("(?s)--[^=.]+\\.[^=]+=.*")) {
                throw new Refusal("Unknown argument: '" + argument.replaceFirst("(?s)=.*", "")
                        + "'. A setting is written like --pressrun.storage.bucket=letters.");
            }
            arguments.add(argument);
        }
        if (config != null) {
            if (!Files.isRegularFile(config) || !Files.isReadable(config)) {
                throw new Refusal(config + ": no such file, or it cannot be read");
            }
            arguments.add("--spring.config.additional-location=file:" + config.toAbsolutePath());
        }
        return arguments.toArray(String[]::new);
    }
}
