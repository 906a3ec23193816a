package dev.pressrun.cli.system;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** Reads documents back, with none of the product's code. */
public final class Documents {

    private Documents() {}

    /** The text of a .docx or .pdf, one line a paragraph. */
    public static String text(String name, byte[] content) {
        try {
            if (name.endsWith(".pdf")) {
                try (PDDocument pdf = Loader.loadPDF(content)) {
                    return new PDFTextStripper()
                            .getText(pdf)
                            .replaceAll(" *\\R", "\n")
                            .strip();
                }
            }
            return new String(unzip(content).get("word/document.xml"), StandardCharsets.UTF_8)
                    .replace("</w:p>", "\n")
                    .replaceAll("<[^>]*>", "")
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&amp;", "&")
                    .strip();
        } catch (IOException e) {
            throw new UncheckedIOException(name, e);
        }
    }

    public static String text(Path file) throws IOException {
        return text(file.toString(), Files.readAllBytes(file));
    }

    public static Map<String, byte[]> unzip(byte[] content) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(content))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }

    /** Every file below a folder, by its path from there. */
    public static Map<String, byte[]> under(Path folder) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
