package dev.pressrun.engine.pdf;

import dev.pressrun.engine.office.Converter;
import dev.pressrun.engine.office.PdfExport;
import dev.pressrun.engine.problem.ProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Makes the PDFs of one template's documents. Safe for use by many threads; each call keeps one core busy. */
public final class PdfPress {
    private final Converter converter;
    private final PdfOptions options;
    private final PressStatistics statistics;

    public PdfPress(Converter converter, PdfOptions options, PressStatistics statistics) {
        this.converter = converter;
        this.options = options;
        this.statistics = statistics;
    }

    /** How many documents a call should be given when that many are at hand. It changes as the press learns. */
    public int batchSize() {
        return 1;
    }

    /** Gives a result for each .docx, in their order. A fault of the system is thrown. */
    public List<Pressed> press(List<byte[]> documents) {
        return documents.stream().map(this::alone).toList();
    }

    private Pressed alone(byte[] docx) {
        statistics.alone.incrementAndGet();
        try {
            byte[] pdf = converter.toPdf(docx, new PdfExport(options.pdfaPart(), options.tagged(), false, false));
            try (PDDocument document = Loader.loadPDF(pdf)) {
                return new Pressed.Pdf(pdf, document.getNumberOfPages());
            }
        } catch (ProblemException e) {
            return new Pressed.Failed(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
