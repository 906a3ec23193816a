package dev.pressrun.scheduler.runs;

import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.templates.TemplateRef;
import org.jspecify.annotations.Nullable;

/**
 * What a run is to do, apart from its records.
 *
 * @param maxFailures the run halts when more records than this have failed
 */
public record Plan(
        Trigger trigger,
        TemplateRef template,
        RunOptions options,
        @Nullable Long maxFailures,
        @Nullable String webhook) {}
