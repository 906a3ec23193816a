package dev.pressrun.scheduler.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;

/**
 * The first pages of a PDF as pictures. Unlike an embedded PDF they show on a telephone, and can do nothing.
 *
 * @param more the number of pages that are left out
 */
record PdfPicture(String name, List<Sheet> sheets, int more) {

    private static final float LONGER_SIDE_PIXELS = 1300;

    /** A page from 1, as a PNG in Base64. */
    record Sheet(int number, String png) {}

    static PdfPicture of(String name, byte[] pdf, int mostPages) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFRenderer renderer = new PDFRenderer(document);
            renderer.setSubsamplingAllowed(true);
            List<Sheet> sheets = new ArrayList<>();
            for (int page = 0; page < Math.min(mostPages, document.getNumberOfPages()); page++) {
                PDRectangle box = document.getPage(page).getCropBox();
                var png = new ByteArrayOutputStream();
                try (var inMemory = new MemoryCacheImageOutputStream(png)) {
                    ImageIO.write(
                            renderer.renderImage(page, LONGER_SIDE_PIXELS / Math.max(box.getWidth(), box.getHeight())),
                            "png",
                            inMemory);
                }
                sheets.add(new Sheet(page + 1, Base64.getEncoder().encodeToString(png.toByteArray())));
            }
            return new PdfPicture(name, sheets, document.getNumberOfPages() - sheets.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
