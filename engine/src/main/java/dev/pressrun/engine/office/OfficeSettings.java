package dev.pressrun.engine.office;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The size and the patience of a pool.
 *
 * @param processes the most that run at once
 * @param deadline how long one conversion may take before its process is killed
 * @param conversionsPerProcess after how many conversions a process is replaced, since LibreOffice leaks memory
 * @param home LibreOffice's folder, or null to take it from {@code PRESSRUN_OFFICE_HOME} or look in the usual places
 */
public record OfficeSettings(
        int processes,
        Duration deadline,
        int conversionsPerProcess,
        @Nullable Path home) {

    static final String DEADLINE_VARIABLE = "PRESSRUN_OFFICE_DEADLINE";

    public OfficeSettings {
        if (processes < 1 || conversionsPerProcess < 1 || deadline.isNegative() || deadline.isZero()) {
            throw new IllegalArgumentException("LibreOffice's processes, deadline and conversions must be above zero");
        }
    }

    /** With the deadline that {@code PRESSRUN_OFFICE_DEADLINE} gives in seconds, or two minutes. */
    public static OfficeSettings of(int processes) {
        String seconds = System.getenv().getOrDefault(DEADLINE_VARIABLE, "120");
        if (!seconds.matches("[1-9][0-9]{0,8}")) {
            throw new ProblemException(
                    Code.OPTION_INVALID, DEADLINE_VARIABLE + " must be a number of seconds, not " + seconds);
        }
        return new OfficeSettings(processes, Duration.ofSeconds(Long.parseLong(seconds)), 500, null);
    }
}
