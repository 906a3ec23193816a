package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.spill.Spool;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Tells the kind of a file of records by its content, and hands it to its reader. */
final class DataFile {
    private static final Pattern PAGE =
            Pattern.compile("\\s*<(?:\\?xml|!doctype|html|table)", Pattern.CASE_INSENSITIVE);

    private DataFile() {}

    static void load(Path path, Loading loading) throws IOException {
        if (Files.isDirectory(path)) {
            throw Loading.unusable("this is a folder, not a file of records");
        }
        try {
            if (!Files.isRegularFile(path)) {
                load(Files.newInputStream(path), loading);
                return;
            }
            try (Spool content = Spool.over(path)) {
                unpack(content, loading);
            }
        } catch (NoSuchFileException e) {
            throw Loading.unusable("there is no file " + path);
        } catch (AccessDeniedException e) {
            throw Loading.unusable("permission to read " + e.getFile() + " is denied");
        }
    }

    static void load(InputStream stream, Loading loading) throws IOException {
        try (stream;
                Spool content = new Spool()) {
            copy(stream, content, Long.MAX_VALUE);
            unpack(content, loading);
        }
    }

    private static void unpack(Spool content, Loading loading) throws IOException {
        if (!signature(content).startsWith("\u001f\u008b")) {
            read(content, loading);
            return;
        }
        loading.detected().add("gzip");
        try (Spool unpacked = new Spool()) {
            try (InputStream gzip = new GZIPInputStream(content.stream(), 1 << 16)) {
                copy(gzip, unpacked, Limits.unpacked(content.size()));
            } catch (ZipException | EOFException e) {
                throw Loading.unusable("the gzip file is damaged or cut short");
            }
            read(unpacked, loading);
        }
    }

    private static void read(Spool content, Loading loading) throws IOException {
        String signature = signature(content);
        if (signature.startsWith("PK\u0003\u0004")) {
            Workbook.load(content, loading);
            return;
        }
        if (signature.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw Loading.unusable(
                    "this is an old .xls workbook, a workbook with a password or a .doc; save the records as .xlsx without a password, or as CSV");
        }
        if (signature.startsWith("%PDF-")) {
            throw Loading.unusable("this is a PDF, not a file of records");
        }
        TextFile text = TextFile.of(content, loading.options());
        String start = text.start();
        if (start.isBlank()) {
            throw Loading.unusable("the file is empty");
        }
        if (PAGE.matcher(start).lookingAt()) {
            throw Loading.unusable("this is HTML or XML; records must be CSV, XLSX, JSON or JSON Lines");
        }
        if (loading.options().separator() == null && JsonFile.looksLikeJson(start)) {
            JsonFile.load(text, loading);
        } else {
            CsvFile.load(text, loading);
        }
    }

    private static String signature(Spool content) throws IOException {
        return new String(content.head(8), StandardCharsets.ISO_8859_1);
    }

    private static void copy(InputStream from, Spool to, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = from.read(buffer)) >= 0; ) {
            to.append(buffer, count);
            if (to.size() > limit) {
                throw new ProblemException(List.of(Limits.exceeded("the unpacked file", limit, "bytes")));
            }
        }
    }
}
