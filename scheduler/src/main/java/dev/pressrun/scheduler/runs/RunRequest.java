package dev.pressrun.scheduler.runs;

import dev.pressrun.engine.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * A caller's description of a run. Files that are uploaded with it stand in for the template and the records.
 *
 * @param template a registered name, or {@code NAME@VERSION}
 * @param source the name of a JDBC source
 */
record RunRequest(
        @Nullable String template,
        @Nullable String templateKey,
        @Nullable String dataKey,
        @Nullable String source,
        @Nullable String query,
        @Nullable RunOptions options,
        @Nullable Long maxFailures,
        @Nullable String webhook,
        @Nullable String deadline) {}
