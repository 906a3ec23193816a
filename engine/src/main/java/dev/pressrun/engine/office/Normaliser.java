package dev.pressrun.engine.office;

import dev.pressrun.engine.audit.Audit;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.legacy.Disguised;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.signature.Signature;
import java.util.List;

/** Brings a template to the form that is compiled, or refuses it with the reason. */
public final class Normaliser {
    private final Converter converter;

    public Normaliser(Converter converter) {
        this.converter = converter;
    }

    /** Converts a .doc, RTF or ODT, unless that has been done. A Word package or a text template is left as it is. */
    public TemplateFiles prepare(TemplateFiles files) {
        if (files.isConverted() || files.isText()) {
            return files;
        }
        Signature kind = Signature.of(files.original());
        if (kind == Signature.WORD) {
            return files;
        }
        if (!kind.needsConversion()) {
            throw kind.refusal(files.name());
        }
        try {
            Disguised disguised = Disguised.of(files.original(), kind);
            byte[] docx = disguised.reveal(converter.toDocx(disguised.bytes(), kind));
            List<Problem> faults = Audit.of(docx, files.name());
            if (!faults.isEmpty()) {
                throw new ProblemException(faults);
            }
            return files.withConverted(docx);
        } catch (ProblemException e) {
            throw e.at(new Place(files.name(), "", ""));
        }
    }
}
