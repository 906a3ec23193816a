package dev.pressrun.engine.office;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One LibreOffice for all tests of a JVM. Its guard ends it with the JVM. */
public final class TestOffice {
    public static final OfficePool POOL = new OfficePool(OfficeSettings.of(1));

    private TestOffice() {}

    /** Saves a .docx as LibreOffice would save it for Word 97. */
    public static byte[] asDoc(byte[] docx) {
        return POOL.convert(docx, new Task("docx", "MS Word 2007 XML", "MS Word 97", Map.of(), false, 1));
    }

    public static byte[] asOdt(byte[] docx) {
        return POOL.convert(docx, new Task("docx", "MS Word 2007 XML", "writer8", Map.of(), false, 1));
    }

    /** The text of a PDF as Poppler reads it, with a form feed after each page. */
    public static String text(byte[] pdf) {
        return new String(poppler(pdf, "pdftotext", "-layout", "FILE", "-"), StandardCharsets.UTF_8);
    }

    /** All pages as Poppler draws them. */
    public static byte[] pixels(byte[] pdf) {
        return poppler(pdf, "pdftoppm", "-r", "60", "FILE");
    }

    private static byte[] poppler(byte[] pdf, String... command) {
        try {
            Path file = Files.write(Files.createTempFile("pressrun-test", ".pdf"), pdf);
            try {
                Process tool = new ProcessBuilder(List.of(command).stream()
                                .map(word -> word.replace("FILE", file.toString()))
                                .toList())
                        .start();
                byte[] output = tool.getInputStream().readAllBytes();
                String complaints = new String(tool.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
                if (tool.waitFor() != 0 || !complaints.isEmpty()) {
                    throw new AssertionError(command[0] + " complains: " + complaints);
                }
                return output;
            } finally {
                Files.delete(file);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("run scripts/setup --tests", e);
        }
    }
}
