package dev.pressrun.cli.render;

import dev.pressrun.engine.manifest.ManifestWriter;
import dev.pressrun.engine.pdf.PrintFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What an earlier run may have left in an OUT that is a folder. */
public record EarlierRun(Path folder) {

    public Path manifest() {
        return folder.resolve(ManifestWriter.FILE_NAME);
    }

    public boolean exists() {
        return Files.exists(manifest());
    }

    public String warning() {
        return "warning: " + folder + " holds an earlier run; its files stay unless this run has the same names,"
                + " and the manifest lists only this run's";
    }

    /** Left among fewer new ones, its last print files would be printed and posted again. */
    public void removePrintFiles() throws IOException {
        int number = 1;
        while (Files.deleteIfExists(folder.resolve(PrintFile.path(number)))) {
            number++;
        }
    }
}
