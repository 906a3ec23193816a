package dev.pressrun.engine.office;

import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.signature.Signature;

/**
 * Turns one document into another format. Safe for use by many threads; a call blocks until its turn comes. A {@link
 * ProblemException} means that this document cannot be converted; any other exception is a fault of the system.
 */
public interface Converter {

    /** Makes a .docx of a document whose signature {@linkplain Signature#needsConversion needs conversion}. */
    byte[] toDocx(byte[] document, Signature kind);

    byte[] toPdf(byte[] docx, PdfExport export);

    /** The page must be UTF-8 and hold its pictures itself. It is set on A4 unless its style says otherwise. */
    byte[] htmlToPdf(byte[] html, PdfExport export);
}
