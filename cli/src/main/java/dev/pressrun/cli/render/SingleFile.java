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
record SingleFile(Path path, Inputs inputs) implements Destination {

    /** Null where the path means a folder. */
    static @Nullable Format formatOf(Path path) {
        String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
        return Files.isDirectory(path)
                ? null
                : Stream.of(Format.values())
                        .filter(format -> name.endsWith("." + format.id()))
                        .findFirst()
                        .orElse(null);
    }

    /** Appendices go beside the document, under its name. */
    @Override
    public void take(Outcome outcome) throws IOException {
        String name = String.valueOf(path.getFileName());
        for (Document document : outcome.documents()) {
            int appendix = document.path().indexOf(SafePath.APPENDIX);
            inputs.write(
                    appendix < 0
                            ? path
                            : path.resolveSibling(name.substring(0, name.lastIndexOf('.'))
                                    + document.path().substring(appendix)),
                    document.content());
        }
    }

    @Override
    public void close() {}
}
