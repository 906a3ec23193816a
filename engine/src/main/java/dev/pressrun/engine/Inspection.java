package dev.pressrun.engine;

import dev.pressrun.engine.audit.Audit;
import dev.pressrun.engine.audit.Fonts;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.jinja.CallSite;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.pdf.PdfOptions;
import dev.pressrun.engine.pdf.Route;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a template reads and what is wrong with it. Jackson reads and writes it as it is.
 *
 * @param problems what stops it from rendering
 * @param warnings what may not be as its author meant
 * @param pdf the way that its documents take to PDF, if it is a Word template that compiles
 * @param schema a JSON Schema of the record, from the config and the tags; empty if the template did not compile
 */
public record Inspection(
        String template,
        List<Field> fields,
        List<Problem> problems,
        List<Problem> warnings,
        @Nullable Route pdf,
        Map<String, Object> schema) {
    private static final Set<String> FILE_FUNCTIONS = Set.of("image", "subdoc");

    /**
     * A field of the record.
     *
     * @param name its path, with {@code []} for the items of a list: {@code lines[].sku}
     * @param required whether every record without it fails
     */
    public record Field(String name, boolean required, List<Place> places) {}

    static Inspection of(TemplateFiles files, Blueprint blueprint) {
        Map<String, List<Use>> byPath = blueprint.uses().stream()
                .collect(Collectors.groupingBy(Use::path, LinkedHashMap::new, Collectors.toList()));
        List<Field> fields = new ArrayList<>();
        byPath.forEach((path, uses) -> fields.add(new Field(
                path,
                uses.stream().anyMatch(Use::required),
                uses.stream().map(Use::place).distinct().toList())));
        Set<Problem> problems = new LinkedHashSet<>();
        Set<Problem> warnings = new LinkedHashSet<>(blueprint.warnings());
        for (CallSite call : blueprint.calls()) {
            if (FILE_FUNCTIONS.contains(call.function())
                    && source(call) instanceof String path
                    && !path.startsWith("data:")
                    && !exists(files, path)) {
                (call.always() ? problems : warnings)
                        .add(new Problem(
                                Code.FILE_UNUSABLE,
                                "there is no file \"" + path + "\" in the template's folder",
                                call.place()));
            }
        }
        return new Inspection(files.name(), fields, List.copyOf(problems), List.copyOf(warnings), null, blueprint.contract().schema());
    }

    /** Adds the warnings of the font check and the audit, which take seconds the first time. */
    Inspection audited(TemplateFiles files) {
        Set<Problem> all = new LinkedHashSet<>(warnings);
        all.addAll(Fonts.missing(files.document()));
        all.addAll(Audit.of(files.document(), files.name()));
        return new Inspection(
                template, fields, problems, List.copyOf(all), Route.of(files.document(), PdfOptions.PLAIN), schema);
    }

    private static @Nullable Object source(CallSite call) {
        return call.positional().isEmpty()
                ? call.named().get("src")
                : call.positional().get(0);
    }

    private static boolean exists(TemplateFiles files, String path) {
        try {
            return files.read(path) != null;
        } catch (ProblemException outsideTheFolder) {
            return false;
        }
    }
}
