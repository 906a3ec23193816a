package dev.pressrun.scheduler.runs;

import dev.pressrun.engine.RunOptions;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.templates.TemplateRef;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.convert.DurationStyle;

/**
 * What a run is to do, apart from its records.
 *
 * @param maxFailures the run halts when more records than this have failed
 * @param deadline how long after its acceptance it should have ended; only monitoring heeds it
 */
public record Plan(
        Trigger trigger,
        TemplateRef template,
        RunOptions options,
        @Nullable Long maxFailures,
        @Nullable String webhook,
        @Nullable Duration deadline) {

    /** Without a deadline. */
    public Plan(
            Trigger trigger,
            TemplateRef template,
            RunOptions options,
            @Nullable Long maxFailures,
            @Nullable String webhook) {
        this(trigger, template, options, maxFailures, webhook, null);
    }

    /** Reads a deadline as a caller writes it. */
    public static @Nullable Duration parseDeadline(@Nullable String text) {
        if (text != null && !text.matches("[1-9][0-9]{0,4}[smhd]")) {
            throw Refusal.malformed(
                    "deadline must be a number of up to five digits with s, m, h or d, such as \"90m\"");
        }
        return text == null ? null : DurationStyle.SIMPLE.parse(text);
    }
}
