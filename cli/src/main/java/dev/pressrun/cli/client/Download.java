package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Refusal;
import dev.pressrun.engine.Format;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Brings a run's documents to a folder, or its only document to a file. No file appears before it is whole. */
record Download(Api api, Path out) {
    private static final String MANIFEST = "manifest.csv";

    /** The format that a path names, if it stands for one document and not for a folder. */
    static Optional<Format> singleFormat(Path out) {
        return Files.isDirectory(out)
                ? Optional.empty()
                : Arrays.stream(Format.values())
                        .filter(format -> hasExtension(out.toString(), format))
                        .findFirst();
    }

    private static boolean hasExtension(String name, Format format) {
        return name.toUpperCase(Locale.ROOT).endsWith("." + format.name());
    }

    void fetch(Run run) throws IOException {
        Optional<Format> single = singleFormat(out);
        if (single.isPresent() && run.count("records") != 1) {
            throw new Refusal("Run " + run.id() + " has " + run.count("records") + " records, and " + out
                    + " can hold only one. Fetch it into a folder.");
        }
        try (var zip = new ZipInputStream(new BufferedInputStream(api.download(Run.path(run.id()) + "/outputs")))) {
            if (single.isEmpty()) {
                unpackAll(zip);
            } else if (!unpackOne(zip, single.get()) && run.count("rendered") > 0) {
                throw new Refusal("Run " + run.id() + " made no " + single.get().name() + " file.");
            }
        } catch (FileSystemException | Unreachable e) {
            throw e;
        } catch (IOException e) {
            throw new IOException(
                    "Not all of run " + run.id() + " arrived (" + e.getMessage() + "). Fetch it again.", e);
        }
    }

    private void unpackAll(ZipInputStream zip) throws IOException {
        Path folder = out.toAbsolutePath().normalize();
        String last = "";
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            last = entry.getName();
            Path file = folder.resolve(last).normalize();
            if (!file.startsWith(folder) || file.equals(folder)) {
                throw new Refusal("The server sent a file named \"" + last + "\", which is not inside " + out + ".");
            }
            save(zip, file);
        }
        // A stream that breaks between two entries looks like a whole zip, but the manifest always comes last.
        if (!last.equals(MANIFEST)) {
            throw new IOException("the manifest is missing");
        }
    }

    private boolean unpackOne(ZipInputStream zip, Format format) throws IOException {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (hasExtension(entry.getName(), format)) {
                save(zip, out.toAbsolutePath());
                return true;
            }
        }
        return false;
    }

    private static void save(InputStream content, Path file) throws IOException {
        Path folder = file.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path draft = folder.resolve(".pressrun-" + ProcessHandle.current().pid() + ".part");
        try {
            Files.copy(content, draft, StandardCopyOption.REPLACE_EXISTING);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw e;
        }
    }
}
