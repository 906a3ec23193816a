package dev.pressrun.engine.pdf;

import org.jspecify.annotations.Nullable;

/**
 * The kind of PDF that a run asks for.
 *
 * @param pdfa {@code 1b}, {@code 2b}, {@code 3b}, or null for plain PDF
 * @param tagged whether it carries the structure that screen readers use
 */
public record PdfOptions(@Nullable String pdfa, boolean tagged) {
    public static final PdfOptions PLAIN = new PdfOptions(null, false);

    int pdfaPart() {
        return pdfa == null ? 0 : pdfa.charAt(0) - '0';
    }
}
