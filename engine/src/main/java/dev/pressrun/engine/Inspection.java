package dev.pressrun.engine;

import dev.pressrun.engine.audit.Audit;
import dev.pressrun.engine.audit.Fonts;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.pdf.PdfOptions;
import dev.pressrun.engine.pdf.Route;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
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
        List<Problem> problems = blueprint.composition().fileProblems(true);
        Set<Problem> warnings = new LinkedHashSet<>(blueprint.warnings());
        warnings.addAll(blueprint.composition().fileProblems(false));
        return new Inspection(
                files.name(),
                fields,
                problems,
                List.copyOf(warnings),
                null,
                blueprint.contract().schema());
    }

    /** Adds the warnings of the font check and the audit, which take seconds the first time. */
    Inspection audited(Blueprint blueprint) {
        byte[] wordFile = blueprint.composition().wordFile();
        if (wordFile == null) {
            return this;
        }
        Set<Problem> all = new LinkedHashSet<>(warnings);
        all.addAll(Fonts.missing(wordFile));
        all.addAll(Audit.of(wordFile, template));
        return new Inspection(
                template, fields, problems, List.copyOf(all), Route.of(wordFile, PdfOptions.PLAIN), schema);
    }
}
