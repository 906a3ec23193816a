package dev.pressrun.engine.pdf;

import dev.pressrun.engine.audit.Fonts;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells what a PDF could not show as asked. A record can bring fonts and characters that its template lacks. */
final class Warnings {
    private static final int KEPT = 256;
    private static final Problem MISSING_GLYPH = new Problem(
            Code.FONT_MISSING,
            "the PDF shows a box for a character that no installed font has; install a font for its script, such as Noto",
            null);

    private final Map<Set<String>, List<Problem>> byFonts = new ConcurrentHashMap<>();

    List<Problem> of(@Nullable Manuscript manuscript, boolean showsBoxes) {
        if (byFonts.size() > KEPT) {
            byFonts.clear();
        }
        List<Problem> warnings = new ArrayList<>();
        if (manuscript != null && !manuscript.isLong()) {
            warnings.addAll(
                    byFonts.computeIfAbsent(manuscript.fontNames(), names -> Fonts.missing(manuscript.document())));
        }
        if (showsBoxes) {
            warnings.add(MISSING_GLYPH);
        }
        return List.copyOf(warnings);
    }
}
