package dev.pressrun.engine.bundle;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The files that belong with a template that was given as a single file. Its folder may hold anything, so they are only
 * those with a conventional name, and those that the template, a companion or the records mention.
 */
final class Companions {
    private static final List<String> FILES = List.of(
            "config.yml",
            "config.yaml",
            "macros.jinja",
            "macros.j2",
            "computations.py",
            "templatefunctions.py",
            "templatefilters.py",
            "defaults.yml",
            "context.txt",
            MainTemplate.REFERENCE);
    private static final List<String> FOLDERS = List.of("components", "_components", "macros", "assets", "fotos", "kb");
    static final Set<String> PICTURES =
            Set.of("png", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "svg", "emf", "wmf", "webp");
    private static final Set<String> OTHERS = Set.of("yml", "yaml", "txt", "css", "j2", "jinja", "xlsx", "pptx", "pdf");
    private static final Pattern MARKDOWN_LINK = Pattern.compile("[()]");

    private final DiskStore store;
    private final SortedSet<String> found = new TreeSet<>();
    private final Deque<String> unread = new ArrayDeque<>();

    private Companions(DiskStore store) {
        this.store = store;
    }

    /** A report's Markdown files. Beside any other template they are strangers, which must not fill a missing field. */
    static List<String> chapters(String name, Store store) {
        boolean report = name.equalsIgnoreCase("template.docx")
                || store.read("context.txt") != null
                || !store.list("fotos").isEmpty();
        return !report
                ? List.of()
                : store.top().stream()
                        .filter(file -> InnerPath.extension(file).equals("md") && !file.equals(name))
                        .toList();
    }

    static SortedSet<String> of(String name, byte[] template, DiskStore store, Collection<Path> records) {
        Companions companions = new Companions(store);
        FILES.forEach(companions::take);
        FOLDERS.forEach(folder -> store.list(folder).forEach(companions::take));
        chapters(name, store).forEach(companions::take);
        records.stream().filter(Files::isRegularFile).forEach(companions::readRecords);
        companions.readTemplate(template);
        while (!companions.unread.isEmpty()) {
            byte[] content = store.read(companions.unread.remove());
            companions.readTemplate(content == null ? new byte[0] : content);
        }
        return companions.found;
    }

    private void readRecords(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            new Mentions(this::takeNamed).scan(in);
        } catch (IOException e) {
            throw DiskStore.unreadable(file, e);
        }
    }

    private void readTemplate(byte[] content) {
        try {
            new Mentions(this::takeNamedOrComputed).scan(new ByteArrayInputStream(content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A template may compute a name, as in {@code "photos/" ~ id} or {@code id ~ ".png"}. */
    private void takeNamedOrComputed(String phrase) {
        String folder = InnerPath.of(phrase);
        if (phrase.endsWith("/") && folder != null && !folder.isEmpty()) {
            store.list(folder).stream().filter(Companions::isUsable).forEach(this::take);
        } else if (phrase.lastIndexOf('.') == 0 && PICTURES.contains(InnerPath.extension(phrase))) {
            takeAll(InnerPath.extension(phrase));
        }
        takeNamed(phrase);
        takeNamed(phrase.substring(phrase.lastIndexOf(' ') + 1));
        takeNamed(phrase.substring(phrase.indexOf(':') + 1).strip());
        MARKDOWN_LINK.splitAsStream(phrase).forEach(this::takeNamed);
    }

    private void takeAll(String extension) {
        store.top().stream()
                .filter(name -> InnerPath.extension(name).equals(extension))
                .forEach(this::take);
    }

    private void takeNamed(String phrase) {
        if (isUsable(phrase)) {
            take(phrase);
        }
    }

    private void take(String name) {
        String path = InnerPath.of(name);
        if (path != null && !found.contains(path) && store.hasFile(path)) {
            found.add(path);
            Budget.check(store.root().toString(), found.size(), 0);
            if (!PICTURES.contains(InnerPath.extension(path))) {
                unread.add(path);
            }
        }
    }

    private static boolean isUsable(String name) {
        String extension = InnerPath.extension(name);
        return PICTURES.contains(extension)
                || MainTemplate.DOCUMENTS.contains(extension)
                || MainTemplate.TEXTS.contains(extension)
                || OTHERS.contains(extension);
    }
}
