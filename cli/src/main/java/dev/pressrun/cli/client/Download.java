package dev.pressrun.cli.client;

import dev.pressrun.cli.console.Refusal;
import dev.pressrun.cli.render.EarlierRun;
import dev.pressrun.cli.render.SingleFile;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.manifest.ManifestWriter;
import dev.pressrun.engine.pdf.PrintFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Brings a run's documents to a folder, or its only document to a file. No file appears before it is whole. */
final class Download {
    private final Api api;
    private final Run run;
    private final Path out;
    private final @Nullable Format single;

    Download(Api api, Run run, Path out) {
        this.api = api;
        this.run = run;
        this.out = out.toAbsolutePath().normalize();
        this.single = SingleFile.formatOf(out);
    }

    /** A retry has names, archives and print files of its own, which may be those of other records in an earlier run. */
    static Refusal retryOverAnotherRun(Path out) {
        return new Refusal(out + " holds another run, whose files a retry's could replace. Give another folder.");
    }

    void fetch(PrintWriter err) throws IOException {
        if (single != null && run.count("records") != 1) {
            throw new Refusal("Run " + run.id() + " has " + run.count("records") + " records, and " + out
                    + " can hold only one. Fetch it into a folder.");
        }
        if (single == null) {
            makeRoom(err);
        }
        try (InputStream outputs = api.download(Run.path(run.id()) + "/outputs")) {
            if (run.isZipped() && single == null) {
                keepZipped(outputs);
            } else if (unpack(outputs) == 0 && single != null && run.count("rendered") > 0) {
                throw new Refusal("Run " + run.id() + " made no " + single.id() + " file.");
            }
        } catch (FileSystemException | Unreachable e) {
            throw e;
        } catch (IOException e) {
            throw new IOException(
                    "Not all of run " + run.id() + " arrived (" + e.getMessage() + "). Fetch it again.", e);
        }
    }

    private void makeRoom(PrintWriter err) throws IOException {
        var earlier = new EarlierRun(out);
        if (earlier.exists() && !isOwn(earlier.manifest())) {
            if (run.isRetry()) {
                throw retryOverAnotherRun(out);
            }
            err.println(earlier.warning());
        }
        if (run.hasPrintFiles()) {
            earlier.removePrintFiles();
        }
    }

    private boolean isOwn(Path manifest) throws IOException {
        try (InputStream own = api.download(Run.path(run.id()) + "/manifest");
                InputStream found = Files.newInputStream(manifest)) {
            return IOUtils.contentEquals(own, found);
        }
    }

    private void keepZipped(InputStream outputs) throws IOException {
        save(outputs, out.resolve("documents.zip"));
        try (InputStream manifest = api.download(Run.path(run.id()) + "/manifest")) {
            save(manifest, out.resolve(ManifestWriter.FILE_NAME));
        }
    }

    /** Gives the number of files written. */
    private long unpack(InputStream outputs) throws IOException {
        long written = 0;
        String last = "";
        try (var zip = new ZipInputStream(new BufferedInputStream(outputs, 1 << 16))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                last = entry.getName();
                if (single == null || (last.endsWith("." + single.id()) && !isPrintFile(last))) {
                    save(zip, placeOf(last));
                    written++;
                }
            }
        }
        // A stream that breaks between two entries looks like a whole zip, but the manifest always comes last.
        if (!last.equals(ManifestWriter.FILE_NAME)) {
            throw new IOException("the manifest is missing");
        }
        return written;
    }

    private boolean isPrintFile(String name) {
        return run.hasPrintFiles() && name.startsWith(PrintFile.FOLDER);
    }

    private Path placeOf(String name) {
        Path folder = single == null ? out : out.resolveSibling("");
        Path file = (single == null ? out.resolve(name) : SingleFile.placeOf(name, out)).normalize();
        if (!file.startsWith(folder) || file.equals(folder)) {
            throw new Refusal("The server sent a file named \"" + name + "\", which is not inside " + folder + ".");
        }
        return file;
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
