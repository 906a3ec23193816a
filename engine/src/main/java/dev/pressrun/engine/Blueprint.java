package dev.pressrun.engine;

import dev.pressrun.engine.audit.Fonts;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.compose.Composition;
import dev.pressrun.engine.contract.Contract;
import dev.pressrun.engine.contract.Extensions;
import dev.pressrun.engine.docx.DocxOptions;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.names.NameTemplate;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template and the template of its names, compiled. It does not depend on the clock, so runs can share it. */
final class Blueprint {
    private final Composition composition;
    private final @Nullable NameTemplate name;
    private final Contract contract;
    private final List<Use> uses;
    private final List<Problem> warnings;

    /** The files must have been prepared. */
    Blueprint(TemplateFiles files, RunOptions options) {
        Library library = Composition.library(files);
        Contract declared = Contract.load(files, library);
        Delimiters delimiters =
                options.delimiters() == null ? Delimiters.DEFAULT : Delimiters.parse(options.delimiters());
        composition = new Composition(files, new DocxOptions(delimiters, options.stripMetadata()), library, declared);
        byte[] wordFile = composition.wordFile();
        if (wordFile != null && options.formats().contains(Format.HTML)) {
            throw new ProblemException(Code.OPTION_INVALID, "only an HTML template gives html; use docx, pdf or both");
        }
        name = options.name() == null ? null : new NameTemplate(options.name(), library);
        List<Use> tags = new ArrayList<>(composition.uses());
        if (name != null) {
            declared.refuseSecrets(name.program().uses());
            tags.addAll(name.program().uses());
        }
        contract = composition.contract().forTags(tags);
        uses = contract.uses();
        warnings = new ArrayList<>(composition.warnings());
        warnings.addAll(contract.warnings());
        warnings.addAll(Extensions.notices(files));
        if (wordFile != null && options.formats().contains(Format.PDF)) {
            warnings.addAll(Fonts.missing(wordFile));
        }
    }

    Composition composition() {
        return composition;
    }

    /** Whether one document may take several records. */
    boolean fillsSheets() {
        return composition.fillsSheets();
    }

    @Nullable
    NameTemplate name() {
        return name;
    }

    Contract contract() {
        return contract;
    }

    List<Use> uses() {
        return uses;
    }

    List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    long weight() {
        return composition.weight();
    }
}
