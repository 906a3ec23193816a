package dev.pressrun.engine.office;

import dev.pressrun.engine.signature.Signature;
import java.util.Map;

/** A conversion in LibreOffice's terms. Naming the import filter keeps it from guessing at some other format. */
record Task(
        String extension,
        String importFilter,
        String exportFilter,
        Map<String, Object> exportOptions,
        boolean updateContents,
        int attempts) {
    private static final String DOCX_FILTER = "MS Word 2007 XML";
    private static final int ATTEMPTS = 3;

    static Task toDocx(Signature kind) {
        return switch (kind) {
            case DOC -> toDocx("doc", "MS Word 97");
            case RTF -> toDocx("rtf", "Rich Text Format");
            case ODT -> toDocx("odt", "writer8");
            default -> throw new IllegalArgumentException(kind + " needs no conversion");
        };
    }

    static Task toPdf(PdfExport export) {
        Map<String, Object> options = Map.of(
                "SelectPdfVersion",
                export.pdfaPart(),
                "UseTaggedPDF",
                export.tagged(),
                "ExportBookmarks",
                true,
                "ExportBookmarksToPDFDestination",
                export.batch(),
                // Word prints the blank page before an odd-page section, and duplex printing depends on it.
                "IsSkipEmptyPages",
                false,
                // A finished letter is not a form.
                "ExportFormFields",
                false,
                "ReduceImageResolution",
                export.reducePictures(),
                "ExportNotes",
                false);
        return new Task(
                "docx",
                DOCX_FILTER,
                "writer_pdf_Export",
                options,
                export.updateContents(),
                export.batch() ? 1 : ATTEMPTS);
    }

    Task from(String otherExtension, String otherFilter) {
        return new Task(otherExtension, otherFilter, exportFilter, exportOptions, updateContents, attempts);
    }

    private static Task toDocx(String extension, String filter) {
        return new Task(extension, filter, DOCX_FILTER, Map.of(), false, ATTEMPTS);
    }
}
