package dev.pressrun.engine.office;

/**
 * How one document becomes a PDF.
 *
 * @param pdfaPart the part of PDF/A to conform to at level B, from 1 to 3, or 0 for none
 * @param tagged whether to write the structure that screen readers use
 * @param updateContents whether to rebuild tables of contents first
 * @param reducePictures whether to scale pictures down to 300 dpi, which LibreOffice does anew on every page
 * @param batch whether the document joins many records: its bookmarks become named destinations, and it gets one
 *     attempt only, since the caller has a better way to try again
 */
public record PdfExport(int pdfaPart, boolean tagged, boolean updateContents, boolean reducePictures, boolean batch) {}
