package dev.pressrun.cli.client;

import dev.pressrun.engine.RunOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

/** {@code pressrun templates}. */
@Command(name = "templates", description = "Registers templates under names, for schedules and events.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
public final class TemplatesCommand {
    @Spec
    private CommandSpec spec;

    @Command(description = "Lists the names, each with its latest version.")
    void list(@Mixin ServerOptions server) throws IOException {
        var table = new Table("NAME", "UPLOADED", "VERSION");
        for (JsonNode template : server.api().get("/templates").path("templates")) {
            table.add(
                    template.path("name").asString(),
                    template.path("createdAt").asString().replaceFirst("\\.\\d+", ""),
                    template.path("version").asString());
        }
        table.print(spec.commandLine().getOut());
    }

    @Command(description = "Checks a template, makes it the name's latest version, and prints NAME@VERSION.")
    void add(
            @Parameters(paramLabel = "NAME", description = "What schedules and events call it.") String name,
            @Parameters(paramLabel = "TEMPLATE", description = "A file, a folder or a zip.") Path template,
            @Option(names = "--delimiters", paramLabel = "MARKS", description = "Those that its runs will use.")
                    @Nullable
                    String delimiters,
            @Mixin ServerOptions server)
            throws IOException {
        var form = new Form();
        form.template(template, List.of());
        form.json("options", RunOptions.builder().delimiters(delimiters).build());
        JsonNode version = server.api().upload("/templates/" + Api.segment(name), form, null);
        spec.commandLine().getOut().println(name + "@" + version.path("version").asString());
    }
}
