package dev.pressrun.cli.client;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tools.jackson.databind.JsonNode;

/** {@code pressrun schedules}. */
@Command(name = "schedules", description = "Manages the runs that start by the clock.")
@SuppressWarnings("NullAway.Init") // picocli sets the field.
public final class SchedulesCommand {
    private static final String NAME = "The schedule's name.";

    @Spec
    private CommandSpec spec;

    @Command(description = "Lists the schedules, each with its next and its last firing.")
    void list(@Mixin ServerOptions server) throws IOException {
        print(server.api().get("/schedules").path("schedules"));
    }

    @Command(description = "Creates or replaces a schedule.")
    void set(
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Mixin ScheduleOptions definition,
            @Mixin ServerOptions server)
            throws IOException {
        print(List.of(server.api().send("PUT", path(name), definition.toJson())));
    }

    @Command(description = "Prints a schedule and its latest firings as JSON.")
    void show(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin ServerOptions server)
            throws IOException {
        spec.commandLine().getOut().println(server.api().get(path(name)).toPrettyString());
    }

    @Command(description = "Stops a schedule from firing.")
    void pause(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin ServerOptions server)
            throws IOException {
        print(List.of(server.api().send("POST", path(name) + "/pause", null)));
    }

    @Command(description = "Lets a schedule fire again, from its next time on.")
    void resume(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin ServerOptions server)
            throws IOException {
        print(List.of(server.api().send("POST", path(name) + "/resume", null)));
    }

    @Command(description = "Deletes a schedule. Its runs stay.")
    void delete(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin ServerOptions server)
            throws IOException {
        server.api().send("DELETE", path(name), null);
    }

    private static String path(String name) {
        return "/schedules/" + Api.segment(name);
    }

    private void print(Iterable<JsonNode> schedules) {
        var table = new Table("SCHEDULE", "CRON", "ZONE", "TEMPLATE", "NEXT", "LAST", "LAST RUN");
        for (JsonNode schedule : schedules) {
            JsonNode definition = schedule.path("definition");
            JsonNode last = schedule.path("firings").path(0);
            ZoneId zone = ZoneId.of(definition.path("zone").asString());
            table.add(
                    schedule.path("name").asString(),
                    definition.path("cron").asString(),
                    zone,
                    definition.path("template").asString(),
                    schedule.path("paused").asBoolean()
                            ? "paused"
                            : LocalDateTime.ofInstant(
                                    Instant.parse(schedule.path("nextAt").asString()), zone),
                    last.path("state").asString(last.path("outcome").asString("")),
                    last.path("run").asString(""));
        }
        table.print(spec.commandLine().getOut());
    }
}
