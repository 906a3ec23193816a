package dev.pressrun.scheduler.schedules;

import dev.pressrun.scheduler.http.Api;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.templates.Catalogue;
import dev.pressrun.scheduler.templates.TemplateStore;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.ROOT + "/schedules")
final class ScheduleRoutes {
    private final Schedules schedules;
    private final Catalogue catalogue;
    private final TemplateStore templates;

    record ScheduleList(List<Schedule> schedules) {}

    ScheduleRoutes(Schedules schedules, Catalogue catalogue, TemplateStore templates) {
        this.schedules = schedules;
        this.catalogue = catalogue;
        this.templates = templates;
    }

    @Operation(summary = "List the schedules, each with its last firing")
    @GetMapping
    ScheduleList listSchedules() {
        return new ScheduleList(schedules.all());
    }

    @Operation(summary = "Show a schedule with its latest firings")
    @GetMapping("/{name}")
    Schedule showSchedule(@PathVariable String name) {
        return schedules.get(name);
    }

    @Operation(summary = "Create or replace a schedule")
    @RequestBody(
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = Definition.class)))
    @PutMapping(path = "/{name}", consumes = MediaType.APPLICATION_JSON_VALUE)
    Schedule putSchedule(@PathVariable String name, HttpServletRequest request) throws IOException {
        Definition definition = Json.read(Json.body(request), Definition.class);
        // A mistake should show now, not at night.
        templates.compile(catalogue.resolve(definition.template()), definition.options());
        return schedules.put(name, definition, false);
    }

    @Operation(summary = "Delete a schedule; its runs stay")
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteSchedule(@PathVariable String name) {
        schedules.delete(name);
    }

    @Operation(summary = "Stop a schedule from firing")
    @PostMapping("/{name}/pause")
    Schedule pauseSchedule(@PathVariable String name) {
        return schedules.pause(name);
    }

    @Operation(summary = "Let a schedule fire again, from its next time on")
    @PostMapping("/{name}/resume")
    Schedule resumeSchedule(@PathVariable String name) {
        return schedules.resume(name);
    }
}
