package dev.pressrun.engine.bundle;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.signature.Signature;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A template and the files beside it. No path, and no symbolic link, leads outside its folder. Immutable; the arrays
 * that it takes and gives must not be changed. Every method throws {@link ProblemException} for what a user can mend.
 */
public final class TemplateFiles implements Assets {
    private final String name;
    private final byte[] original;
    private final byte @Nullable [] converted;
    private final Store store;

    private TemplateFiles(String name, byte[] original, byte @Nullable [] converted, Store store) {
        this.name = name;
        this.original = original;
        this.converted = converted;
        this.store = store;
    }

    /** Opens a document, a folder or a zip. Files beside the template are read only when they are asked for. */
    public static TemplateFiles open(Path path) {
        try {
            if (Files.isDirectory(path)) {
                DiskStore folder = new DiskStore(path.toRealPath(), Set.of());
                String main = MainTemplate.among(folder.top(), path.toString());
                return new TemplateFiles(
                        main, Objects.requireNonNull(folder.read(main)), null, new LocalStore(folder, true));
            }
            byte[] content = DiskStore.readFile(path);
            String name = path.getFileName().toString();
            if (Signature.of(content) == Signature.ZIP) {
                return of(name, content);
            }
            Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
            return new TemplateFiles(
                    plain(name), content, null, new LocalStore(new DiskStore(folder.toRealPath(), Set.of()), false));
        } catch (IOException e) {
            throw DiskStore.unreadable(path, e);
        }
    }

    /** Takes an upload: one document, a zip of a folder, or the result of {@link #toArchive} less its conversion. */
    public static TemplateFiles of(String fileName, byte[] content) {
        Budget.check(fileName, 1, content.length);
        if (Signature.of(content) != Signature.ZIP) {
            return inMemory(plain(fileName), new TreeMap<>(Map.of(plain(fileName), content)), null);
        }
        Archive archive = new Archive(fileName, content);
        SortedMap<String, byte[]> files = archive.files();
        return inMemory(archive.main(files), files, null);
    }

    /** Reads what {@link #toArchive} wrote, trusting the conversion in it. */
    public static TemplateFiles fromArchive(byte[] stored) {
        Archive archive = new Archive("the stored template", stored);
        SortedMap<String, byte[]> files = archive.files();
        return inMemory(archive.main(files), files, archive.converted());
    }

    /** The main template's file name. */
    public String name() {
        return name;
    }

    /** The main template as the user gave it. */
    public byte[] original() {
        return original;
    }

    /** What to compile: the converted .docx if there is one, or else the original. */
    public byte[] document() {
        return converted == null ? original : converted;
    }

    /** Whether every file beside it belongs to it, which is not so for a single file in some folder. */
    public boolean ownsFolder() {
        return !(store instanceof LocalStore local) || local.ownsFolder();
    }

    public boolean isConverted() {
        return converted != null;
    }

    /** Whether the main template is Markdown, HTML or JSON, which only a name can tell apart. */
    public boolean isText() {
        return MainTemplate.TEXTS.contains(InnerPath.extension(name)) && Signature.of(original) == Signature.TEXT;
    }

    /** The Markdown files that are variables of a report folder. */
    public List<String> chapters() {
        return Companions.chapters(name, store);
    }

    /** Also reaches the pictures and subdocuments in a folder that belongs to one run's records; null adds nothing. */
    public TemplateFiles withAssets(@Nullable Path folder) {
        if (folder == null) {
            return this;
        }
        if (!Files.isDirectory(folder)) {
            throw new ProblemException(Code.FILE_UNUSABLE, folder + " is not a folder of assets");
        }
        try {
            return new TemplateFiles(
                    name, original, converted, new RunAssets(store, new DiskStore(folder.toRealPath(), Set.of())));
        } catch (IOException e) {
            throw DiskStore.unreadable(folder, e);
        }
    }

    public TemplateFiles withConverted(byte[] docx) {
        return new TemplateFiles(name, original, docx, store);
    }

    @Override
    public byte @Nullable [] read(String path) {
        return path.equals(name) ? original : store.read(path);
    }

    /** The sorted paths of the files in a folder and below it; the empty name is the template's own folder. */
    public List<String> list(String folder) {
        return store.list(folder);
    }

    /**
     * Reads into memory the files that make up a stored version: all of a folder, or the companions of a single file.
     *
     * @param runFiles the run's file of records and its output folder. They are left out, and files that the records
     *     name are taken in
     */
    public TemplateFiles freeze(Collection<Path> runFiles) {
        if (store instanceof RunAssets run) {
            TemplateFiles own = new TemplateFiles(name, original, converted, run.template()).freeze(runFiles);
            return inMemory(name, run.addTo(own.files()), converted);
        }
        return store instanceof LocalStore local
                ? inMemory(name, local.freeze(name, original, runFiles), converted)
                : this;
    }

    /** The version's name: SHA-256 in hex over names and contents, not over times, order or the conversion. */
    public String hash() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            addField(digest, name.getBytes(StandardCharsets.UTF_8));
            files().forEach((path, content) -> {
                addField(digest, path.getBytes(StandardCharsets.UTF_8));
                addField(digest, content);
            });
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** One zip for storage or upload; equal files give equal bytes. */
    public byte[] toArchive() {
        return Archive.write(name, files(), converted);
    }

    private SortedMap<String, byte[]> files() {
        return ((MemoryStore) freeze(List.of()).store).files();
    }

    private static TemplateFiles inMemory(String name, SortedMap<String, byte[]> files, byte @Nullable [] converted) {
        return new TemplateFiles(name, Objects.requireNonNull(files.get(name)), converted, new MemoryStore(files));
    }

    private static String plain(String fileName) {
        String name = InnerPath.of(fileName.replaceFirst("(?s)^.*[/\\\\]", "").replaceFirst("^[.~$]+", ""));
        return name == null || name.isEmpty() ? "template" : name;
    }

    private static void addField(MessageDigest digest, byte[] field) {
        digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(field.length).array());
        digest.update(field);
    }
}
