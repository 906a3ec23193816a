package dev.pressrun.cli.render;

import dev.pressrun.engine.Document;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.Outcome;
import dev.pressrun.engine.names.SafePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An OUT that names the one document itself. */
public record SingleFile(Path path, Inputs inputs) implements Destination {

    /** Null where the path means a folder. */
    public static @Nullable Format formatOf(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return Files.isDirectory(path)
                ? null
                : Stream.of(Format.values())
                        .filter(format -> name.endsWith("." + format.id()))
                        .findFirst()
                        .orElse(null);
    }

    /** Where a run's file goes: appendices go beside the document, under its name. */
    public static Path placeOf(String file, Path out) {
        String name = String.valueOf(out.getFileName());
        int appendix = file.indexOf(SafePath.APPENDIX);
        return appendix < 0
                ? out
                : out.resolveSibling(name.substring(0, name.lastIndexOf('.')) + file.substring(appendix));
    }

    @Override
    public void take(Outcome outcome) throws IOException {
        for (Document document : outcome.documents()) {
            inputs.write(placeOf(document.path(), path), document.content());
        }
    }

    @Override
    public void close() {}
}
