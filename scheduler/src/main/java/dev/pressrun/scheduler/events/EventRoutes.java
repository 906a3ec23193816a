package dev.pressrun.scheduler.events;

import dev.pressrun.scheduler.http.Api;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.outputs.Downloads;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.RunView;
import dev.pressrun.scheduler.runs.Runs;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
final class EventRoutes {
    private final Events events;
    private final Runs runs;
    private final Downloads downloads;

    EventRoutes(Events events, Runs runs, Downloads downloads) {
        this.events = events;
        this.runs = runs;
        this.downloads = downloads;
    }

    /** Returns nothing when it has written the file itself. */
    @Operation(summary = "Ask for one document, and wait up to so many seconds for the file")
    @RequestBody(content = @Content(mediaType = "application/json", schema = @Schema(implementation = Event.class)))
    @ApiResponse(
            responseCode = "200",
            description = "The file, or a zip of several",
            content = @Content(mediaType = "*/*"))
    @ApiResponse(responseCode = "202", description = "The event's run")
    @PostMapping(
            path = Api.ROOT + "/events",
            consumes = {MediaType.APPLICATION_JSON_VALUE, "application/cloudevents+json"})
    @Nullable
    ResponseEntity<RunView> sendEvent(
            @RequestParam(defaultValue = "0") int wait, HttpServletRequest request, HttpServletResponse response)
            throws IOException, InterruptedException {
        Duration patience = Api.waiting(wait);
        Run run = events.accept(Envelope.open(Json.body(request), name -> request.getHeader("ce-" + name)));
        if (patience.isZero()) {
            return RunView.accepted(run);
        }
        Run latest = runs.await(run.id(), patience);
        if (!latest.ended()) {
            return RunView.accepted(latest);
        }
        response.setHeader(HttpHeaders.LOCATION, Api.ROOT + "/runs/" + run.id());
        downloads.ofOneRecord(latest, response);
        return null;
    }
}
