package dev.pressrun.cli.services;

import dev.pressrun.cli.system.Letters;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Small templates and records. */
final class Samples {
    static final byte[] LETTER = docx("Dear {{ name }}, your share is {{ 100 // (n | int) }}.");

    private Samples() {}

    static byte[] docx(String text) {
        return Letters.docx(Letters.paragraphs(text));
    }

    /** Records for {@link #LETTER}, of which those with the given numbers divide by zero. */
    static byte[] csv(int records, Integer... bad) {
        return utf8(IntStream.rangeClosed(1, records)
                .mapToObj(number -> "Person " + number + "," + (List.of(bad).contains(number) ? 0 : 4) + "\n")
                .collect(Collectors.joining("", "name,n\n", "")));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String text(byte[] docx) {
        return new String(unzip(docx).get("word/document.xml"), StandardCharsets.UTF_8)
                .replaceAll("<[^>]*>", "")
                .strip();
    }

    static Map<String, byte[]> unzip(byte[] archive) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }
}
