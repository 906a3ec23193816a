package dev.pressrun.scheduler.outputs;

import dev.pressrun.scheduler.http.Api;
import dev.pressrun.scheduler.runs.Runs;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Api.ROOT + "/runs/{id}")
final class OutputRoutes {
    private final Runs runs;
    private final Downloads downloads;

    OutputRoutes(Runs runs, Downloads downloads) {
        this.runs = runs;
        this.downloads = downloads;
    }

    @Operation(summary = "Download an ended run's account of every record")
    @ApiResponse(responseCode = "200", description = "manifest.csv", content = @Content(mediaType = "text/csv"))
    @GetMapping("/manifest")
    void downloadManifest(@PathVariable String id, HttpServletResponse response) throws IOException {
        downloads.manifest(runs.get(id), response);
    }

    @Operation(summary = "Download an ended run's documents, print files and manifest")
    @ApiResponse(
            responseCode = "200",
            description = "A streamed zip",
            content = @Content(mediaType = "application/zip"))
    @GetMapping("/outputs")
    void downloadOutputs(@PathVariable String id, HttpServletResponse response) throws IOException {
        downloads.all(runs.get(id), response);
    }

    @Operation(summary = "Download one file by its path in the manifest")
    @ApiResponse(responseCode = "200", description = "The file", content = @Content(mediaType = "*/*"))
    @GetMapping("/outputs/{*path}")
    void downloadOutput(@PathVariable String id, @PathVariable String path, HttpServletResponse response)
            throws IOException {
        downloads.one(runs.get(id), path.replaceFirst("^/", ""), response);
    }
}
