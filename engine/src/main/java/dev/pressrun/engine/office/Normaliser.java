package dev.pressrun.engine.office;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.signature.Signature;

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
        return files.withConverted(converter.toDocx(files.original(), kind));
    }
}
