package dev.pressrun.engine.manifest;

import dev.pressrun.engine.problem.Problem;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes {@code manifest.csv}: a row for each file of a record, or one row for a record without files. */
public final class ManifestWriter implements Closeable {
    public static final String FILE_NAME = "manifest.csv";

    /** Without the byte-order mark Excel reads the file in a Windows code page. */
    private static final String HEADER = "\ufeffrecord,line,status,file,format,bytes,pages,sha256,code,message\r\n";

    private static final String FORMULA_STARTS = "=+-@\uff1d\uff0b\uff0d\uff20";

    private final Writer out;

    /** Writes the header at once. Closing this writer closes the stream. */
    public ManifestWriter(OutputStream out) throws IOException {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        this.out.write(HEADER);
    }

    public void write(ManifestEntry entry) throws IOException {
        if (entry.files().isEmpty()) {
            row(entry, null);
        }
        for (ManifestFile file : entry.files()) {
            row(entry, file);
        }
    }

    private void row(ManifestEntry entry, @Nullable ManifestFile file) throws IOException {
        out.write(entry.record() + "," + entry.line() + "," + entry.status().id() + ",");
        out.write(
                file == null
                        ? ",,,,,"
                        : text(file.path()) + "," + file.format() + "," + file.bytes() + ","
                                + (file.pages() == null ? "" : file.pages()) + "," + file.sha256() + ",");
        List<Problem> problems = entry.problems();
        out.write(problems.isEmpty() ? "," : problems.get(0).code().id() + "," + text(message(problems)));
        out.write("\r\n");
    }

    private static String message(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.message() + (problem.place() == null ? "" : " (" + problem.place() + ")"))
                .collect(Collectors.joining(" | "));
    }

    /**
     * Where Excel's list separator is the semicolon it splits the line there and pays no heed to our quotes, so what
     * follows a semicolon may start a cell too.
     */
    private static String text(String value) {
        StringBuilder cell = new StringBuilder(value.length() + 4);
        boolean mayStartCell = true;
        boolean needsQuotes = false;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i) < ' ' ? ' ' : value.charAt(i);
            if (mayStartCell && FORMULA_STARTS.indexOf(c) >= 0) {
                cell.append('\'');
            }
            mayStartCell = c == ';' || (mayStartCell && (c == ' ' || c == '"'));
            needsQuotes |= c == ',' || c == ';' || c == '"';
            cell.append(c);
            if (c == '"') {
                cell.append(c);
            }
        }
        return needsQuotes ? "\"" + cell + '"' : cell.toString();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
