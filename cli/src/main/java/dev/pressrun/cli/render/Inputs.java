package dev.pressrun.cli.render;

import dev.pressrun.cli.console.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** The files that a run reads, and so must never write. */
record Inputs(Path template, Path data) {

    void protect(Path output) throws IOException {
        for (Path input : List.of(template, data)) {
            if (Files.exists(input) && Files.isSameFile(input, output)) {
                throw new Refusal(output + " would overwrite the " + (input.equals(template) ? "template" : "data")
                        + "; choose another -o");
            }
        }
    }

    /** Opens an output, replacing an earlier one. */
    OutputStream create(Path output) throws IOException {
        try {
            return Files.newOutputStream(output, StandardOpenOption.CREATE_NEW);
        } catch (java.nio.file.FileAlreadyExistsException e) {
            if (Files.exists(output)) {
                protect(output);
            }
            // Writing through a link would change a file somewhere else.
            Files.delete(output);
            return Files.newOutputStream(output, StandardOpenOption.CREATE_NEW);
        } catch (NoSuchFileException e) {
            Files.createDirectories(output.toAbsolutePath().getParent());
            return Files.newOutputStream(output, StandardOpenOption.CREATE_NEW);
        }
    }

    /** Leaves no part of a document behind if the disk fills up. */
    void write(Path output, byte[] content) throws IOException {
        OutputStream file = create(output);
        try (file) {
            file.write(content);
        } catch (IOException e) {
            Files.deleteIfExists(output);
            throw new IOException("cannot write " + output + ": " + e.getMessage(), e);
        }
    }
}
