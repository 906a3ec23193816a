package dev.pressrun.engine.manifest;

import dev.pressrun.engine.problem.Problem;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The account of one record. Jackson reads and writes it as it is.
 *
 * @param problems why a failed record failed, or the warnings on a rendered one
 */
public record ManifestEntry(
        long record, String source, long line, Status status, List<ManifestFile> files, List<Problem> problems) {

    /** Every record ends as exactly one of these. */
    public enum Status {
        RENDERED,
        FAILED,
        SKIPPED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The problems as a user reads them, led by the record's place. */
    public String report() {
        return problems.stream()
                .map(Problem::toString)
                .collect(Collectors.joining("\n  ", "record " + record + " (" + source + ", line " + line + "): ", ""));
    }
}
