package dev.pressrun.engine.office;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jodconverter.local.office.LocalOfficeUtils;
import org.jspecify.annotations.Nullable;

/** Finds LibreOffice's executable. */
final class Installation {
    private static final String VARIABLE = "PRESSRUN_OFFICE_HOME";
    private static final String ADVICE = " PDF output and .doc, RTF and ODT templates need it. Install it with"
            + " \"sudo apt-get install libreoffice-writer\" or \"brew install --cask libreoffice\", or set " + VARIABLE
            + " to its folder.";

    private Installation() {}

    static Path executable(@Nullable Path home) {
        String variable = System.getenv(VARIABLE);
        Path named = home != null || variable == null || variable.isBlank() ? home : Path.of(variable);
        Stream<Path> homes = named == null ? usualHomes() : Stream.of(named, named.resolve("Contents"));
        return homes.map(folder ->
                        LocalOfficeUtils.getOfficeExecutable(folder.toFile()).toPath())
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new OfficeUnavailableException(
                        "LibreOffice is not installed" + (named == null ? "." : " in " + named + ".") + ADVICE, null));
    }

    static OfficeUnavailableException lacksWriter() {
        return new OfficeUnavailableException("LibreOffice is installed without Writer." + ADVICE, null);
    }

    private static Stream<Path> usualHomes() {
        Stream<Path> onPath = Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(Path.of(folder, "soffice"), Path.of(folder, "libreoffice")))
                .flatMap(command -> homeOf(command).stream());
        Stream<Path> known =
                Stream.ofNullable(LocalOfficeUtils.getDefaultOfficeHome()).map(File::toPath);
        Path personal = Path.of(System.getProperty("user.home"), "Applications/LibreOffice.app/Contents");
        return List.of(onPath, known, Stream.of(personal)).stream().flatMap(homes -> homes);
    }

    private static Optional<Path> homeOf(Path command) {
        try {
            return Optional.ofNullable(command.toRealPath().getParent()).map(Path::getParent);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
