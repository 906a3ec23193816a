package dev.pressrun.engine.bundle;

import dev.pressrun.engine.opc.Zip;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A template's files as one zip. The stored form is the user's files in order of name, with a hidden folder that holds
 * the format's version, the main template's name and its conversion. A user's own zip lacks that folder.
 */
final class Archive {
    private static final String VERSION = ".pressrun/version";
    private static final String MAIN = ".pressrun/main";
    private static final String CONVERTED = ".pressrun/converted.docx";
    private static final String CURRENT_VERSION = "1";
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final String name;
    private final Map<String, byte[]> entries;

    Archive(String name, byte[] zip) {
        this.name = name;
        this.entries = Zip.read(zip);
        String version = text(VERSION);
        if (version != null && !version.equals(CURRENT_VERSION)) {
            throw new ProblemException(Code.TEMPLATE_UNUSABLE, name + " was stored by a newer version of Pressrun");
        }
    }

    static byte[] write(String main, SortedMap<String, byte[]> files, byte @Nullable [] converted) {
        SortedMap<String, byte[]> all = new TreeMap<>(files);
        all.put(VERSION, CURRENT_VERSION.getBytes(StandardCharsets.UTF_8));
        all.put(MAIN, main.getBytes(StandardCharsets.UTF_8));
        if (converted != null) {
            all.put(CONVERTED, converted);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : all.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    SortedMap<String, byte[]> files() {
        SortedMap<String, byte[]> files = new TreeMap<>();
        entries.forEach((path, content) -> {
            if (InnerPath.leadsOutside(path)) {
                throw new ProblemException(
                        Code.TEMPLATE_UNUSABLE, name + " holds a path that leads outside it: " + path);
            }
            String inner = InnerPath.of(path);
            if (inner != null && !path.endsWith("/")) {
                files.put(inner, content);
            }
        });
        Budget.check(
                name,
                files.size(),
                files.values().stream().mapToLong(file -> file.length).sum());
        return withoutWrappingFolder(files);
    }

    String main(SortedMap<String, byte[]> files) {
        String main = text(MAIN);
        return main != null && files.containsKey(main) ? main : MainTemplate.among(files.keySet(), name);
    }

    byte @Nullable [] converted() {
        return entries.get(CONVERTED);
    }

    // Zipping a folder in a file manager puts everything one level down.
    private static SortedMap<String, byte[]> withoutWrappingFolder(SortedMap<String, byte[]> files) {
        String first = files.isEmpty() ? "" : files.firstKey();
        String folder = first.substring(0, first.indexOf('/') + 1);
        if (folder.isEmpty() || !files.lastKey().startsWith(folder)) {
            return files;
        }
        SortedMap<String, byte[]> inner = new TreeMap<>();
        files.forEach((path, content) -> inner.put(path.substring(folder.length()), content));
        return inner;
    }

    private @Nullable String text(String entry) {
        byte[] content = entries.get(entry);
        return content == null ? null : new String(content, StandardCharsets.UTF_8);
    }
}
