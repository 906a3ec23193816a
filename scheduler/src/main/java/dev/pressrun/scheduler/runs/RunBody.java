package dev.pressrun.scheduler.runs;

import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Tells OpenAPI the two bodies of a route that starts a run, which two methods serve. */
@Retention(RetentionPolicy.RUNTIME)
@RequestBody(
        content = {
            @Content(mediaType = "application/json", schema = @Schema(implementation = RunRequest.class)),
            @Content(mediaType = "multipart/form-data", schema = @Schema(implementation = RunBody.RunUpload.class))
        })
@interface RunBody {

    record RunUpload(
            @Schema(type = "string", format = "binary") String template,
            @Schema(type = "string", format = "binary") String data,
            RunRequest request) {}
}
