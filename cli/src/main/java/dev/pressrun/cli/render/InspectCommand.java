package dev.pressrun.cli.render;

import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.console.Refusal;
import dev.pressrun.engine.Engine;
import dev.pressrun.engine.Inspection;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.office.OfficeUnavailableException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

/** {@code pressrun inspect}. */
@Command(name = "inspect", description = "Lists a template's fields, where they stand, and its problems.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class InspectCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "TEMPLATE", description = "A document, a folder or a zip.")
    private Path template;

    @Option(names = "--json", description = "Prints the report as JSON.")
    private boolean json;

    @Option(names = "--delimiters", paramLabel = "MARKS", description = "The marks around a value, such as '<< >>'.")
    private @Nullable String delimiters;

    @Override
    public Integer call() {
        Inspection inspection;
        try (Engine engine = new Engine(1)) {
            inspection = engine.inspect(
                    TemplateFiles.open(template),
                    RunOptions.builder().delimiters(delimiters).build());
        } catch (OfficeUnavailableException e) {
            throw new Refusal(String.valueOf(e.getMessage()), e);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(inspection));
        } else {
            print(inspection, out);
        }
        return inspection.problems().isEmpty() ? Exit.OK : Exit.NOT_STARTED;
    }

    private static void print(Inspection inspection, PrintWriter out) {
        if (inspection.problems().isEmpty()) {
            int count = inspection.fields().size();
            out.println(inspection.template() + ": " + count + (count == 1 ? " field" : " fields"));
        }
        for (Inspection.Field field : inspection.fields()) {
            out.println(field.name() + (field.required() ? "" : " (optional)"));
            field.places().forEach(place -> out.println("  " + place));
        }
        if (inspection.pdf() != null) {
            out.println("PDF is made " + inspection.pdf());
        }
        inspection.warnings().forEach(warning -> out.println("warning: " + warning));
        inspection.problems().forEach(problem -> out.println("error: " + problem));
    }
}
