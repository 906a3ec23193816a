package dev.pressrun.engine.audit;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import java.util.List;

/** Tells which of a document's fonts a PDF made on this machine would show in another. */
public final class Fonts {

    private Fonts() {}

    /** A warning for each font that has text set in it and is neither installed, embedded nor matched in metrics. */
    public static List<Problem> missing(byte[] docx) {
        return missing(OpcPackage.read(docx));
    }

    public static List<Problem> missing(OpcPackage document) {
        return missing(document, InstalledFonts.here());
    }

    static List<Problem> missing(OpcPackage document, InstalledFonts installed) {
        return FontsInUse.of(document).stream()
                .filter(font -> !installed.serves(font))
                .map(font -> new Problem(
                        Code.FONT_MISSING,
                        "the font \"" + font + "\" is not installed, so PDFs show another and may break their lines"
                                + " elsewhere; install it, or embed it in the template",
                        null))
                .toList();
    }
}
