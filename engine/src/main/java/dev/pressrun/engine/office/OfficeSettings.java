package dev.pressrun.engine.office;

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

    public OfficeSettings {
        if (processes < 1 || conversionsPerProcess < 1 || deadline.isNegative() || deadline.isZero()) {
            throw new IllegalArgumentException("LibreOffice's processes, deadline and conversions must be above zero");
        }
    }

    public static OfficeSettings of(int processes) {
        return new OfficeSettings(processes, Duration.ofMinutes(2), 500, null);
    }
}
