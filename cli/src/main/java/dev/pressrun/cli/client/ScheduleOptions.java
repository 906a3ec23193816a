package dev.pressrun.cli.client;

import dev.pressrun.cli.render.RunOptionsMixin;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

/** What {@code pressrun schedules set} takes. The scheduler checks it. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ScheduleOptions {
    @Option(names = "--cron", required = true, paramLabel = "CRON", description = "Such as '30 2 * * MON-FRI'.")
    private String cron;

    @Option(names = "--zone", paramLabel = "ZONE", description = "Such as Europe/Berlin. Default: UTC.")
    private @Nullable String zone;

    @Option(
            names = "--template",
            required = true,
            paramLabel = "NAME",
            description = "A name from 'pressrun templates add', or NAME@VERSION.")
    private String template;

    @Option(names = "--data-key", paramLabel = "KEY", description = "Such as 'inputs/dunning-{date}.csv'.")
    private @Nullable String dataKey;

    @Option(names = "--source", paramLabel = "NAME", description = "A JDBC source that the scheduler has configured.")
    private @Nullable String source;

    @Option(names = "--query", paramLabel = "SQL", description = "For a source that has no query of its own.")
    private @Nullable String query;

    @Option(
            names = "--overlap",
            paramLabel = "POLICY",
            description = "If an earlier run has not ended: queue (the default), skip or allow.")
    private @Nullable String overlap;

    @Option(
            names = "--missed",
            paramLabel = "POLICY",
            description = "Which firings to make up for: latest (the default), all or skip.")
    private @Nullable String missed;

    @Option(names = "--max-failures", paramLabel = "N", description = "Halt a run when more records have failed.")
    private @Nullable Long maxFailures;

    @Option(names = "--deadline", paramLabel = "TIME", description = "Alert if a run will take longer, such as 4h.")
    private @Nullable String deadline;

    @Option(names = "--webhook", paramLabel = "URL", description = "Is called when a run ends.")
    private @Nullable String webhook;

    @Mixin
    private RunOptionsMixin options;

    JsonNode toJson() {
        return Api.JSON
                .createObjectNode()
                .put("cron", cron)
                .put("zone", zone)
                .put("template", template)
                .put("dataKey", dataKey)
                .put("source", source)
                .put("query", query)
                .put("overlap", overlap)
                .put("missed", missed)
                .put("maxFailures", maxFailures)
                .put("deadline", deadline)
                .put("webhook", webhook)
                .set("options", Api.JSON.valueToTree(options.toRunOptions()));
    }
}
