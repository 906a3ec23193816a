package dev.pressrun.cli.render;

import dev.pressrun.engine.Document;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.manifest.ManifestEntry;
import dev.pressrun.engine.pdf.PrintFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Adds the print files to an OUT that is a folder. */
final class Printing implements Destination {
    private final Destination documents;
    private final PrintFile print;

    Printing(Destination documents, Path out, RunOptions options, Inputs inputs) throws IOException {
        this.documents = documents;
        new EarlierRun(out).removePrintFiles();
        Files.createDirectories(out.resolve(PrintFile.FOLDER));
        print = new PrintFile(options.printPages(), options.duplex(), path -> inputs.create(out.resolve(path)));
    }

    @Override
    public void take(Outcome outcome) throws IOException {
        documents.take(outcome);
        for (Document document : outcome.documents()) {
            if (document.format() == Format.PDF) {
                ManifestEntry first = outcome.entries().stream()
                        .filter(entry -> !entry.files().isEmpty())
                        .findFirst()
                        .orElseThrow();
                print.add(first.record(), document.content());
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (documents) {
            print.close();
        }
    }
}
