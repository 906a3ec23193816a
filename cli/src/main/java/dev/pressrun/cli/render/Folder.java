package dev.pressrun.cli.render;

import dev.pressrun.cli.console.Refusal;
import dev.pressrun.engine.Document;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.manifest.ManifestWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An OUT that gets the documents, loose or in archives, and the manifest. */
final class Folder implements Destination {
    private final Path path;
    private final Inputs inputs;
    private final @Nullable Archives archives;
    private final ManifestWriter manifest;

    Folder(Path path, boolean zip, Inputs inputs, PrintWriter err) throws IOException {
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new Refusal(path + " is a file; -o must name a folder, a .docx or a .pdf");
        }
        this.path = Files.isDirectory(path) ? path : Files.createDirectories(path);
        this.inputs = inputs;
        this.archives = zip ? new Archives(path, inputs) : null;
        EarlierRun earlier = new EarlierRun(path);
        boolean used = earlier.exists();
        this.manifest = new ManifestWriter(inputs.create(earlier.manifest()));
        if (used) {
            err.println(earlier.warning());
        }
    }

    /** A document is written before the row that vouches for it. */
    @Override
    public void take(Outcome outcome) throws IOException {
        if (archives != null) {
            archives.add(outcome);
        } else {
            for (Document document : outcome.documents()) {
                inputs.write(path.resolve(document.path()), document.content());
            }
        }
        for (ManifestEntry entry : outcome.entries()) {
            manifest.write(entry);
        }
    }

    @Override
    public void close() throws IOException {
        try (manifest) {
            if (archives != null) {
                archives.close();
            }
        }
    }
}
