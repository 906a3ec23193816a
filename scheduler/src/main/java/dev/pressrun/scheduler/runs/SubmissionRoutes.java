package dev.pressrun.scheduler.runs;

import dev.pressrun.scheduler.http.Api;
import dev.pressrun.scheduler.http.Json;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

@RestController
@RequestMapping(Api.ROOT + "/runs")
final class SubmissionRoutes {
    private static final String KEY = "Idempotency-Key";
    private static final String SUBMIT = "Start a run from uploads, or from what is stored already";
    private static final String RETRY = "Start a run of another's failed records, with what is given corrected";

    private final Requests requests;
    private final Runs runs;

    SubmissionRoutes(Requests requests, Runs runs) {
        this.requests = requests;
        this.runs = runs;
    }

    @Operation(operationId = "submitRun", summary = SUBMIT)
    @RunBody
    @PostMapping(consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<RunView> submitUploads(
            @RequestPart(required = false) @Nullable MultipartFile template,
            @RequestPart(required = false) @Nullable MultipartFile data,
            @RequestPart(required = false) byte @Nullable [] request,
            @RequestHeader(name = KEY, required = false) @Nullable String key)
            throws IOException {
        return RunView.accepted(requests.submit(form(request, template, data, key)));
    }

    @Operation(operationId = "submitRun", summary = SUBMIT)
    @RunBody
    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<RunView> submitStored(
            HttpServletRequest request, @RequestHeader(name = KEY, required = false) @Nullable String key)
            throws IOException {
        return RunView.accepted(requests.submit(form(Json.body(request), null, null, key)));
    }

    @Operation(operationId = "retryRun", summary = RETRY)
    @RunBody
    @PostMapping(path = "/{id}/retry", consumes = MediaType.MULTIPART_FORM_DATA_VALUE)
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<RunView> retryWithUploads(
            @PathVariable String id,
            @RequestPart(required = false) @Nullable MultipartFile template,
            @RequestPart(required = false) @Nullable MultipartFile data,
            @RequestPart(required = false) byte @Nullable [] request,
            @RequestHeader(name = KEY, required = false) @Nullable String key)
            throws IOException {
        return RunView.accepted(requests.retry(runs.get(id), form(request, template, data, key)));
    }

    @Operation(operationId = "retryRun", summary = RETRY)
    @RunBody
    @PostMapping("/{id}/retry")
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<RunView> retryWithStored(
            @PathVariable String id,
            HttpServletRequest request,
            @RequestHeader(name = KEY, required = false) @Nullable String key)
            throws IOException {
        return RunView.accepted(requests.retry(runs.get(id), form(Json.body(request), null, null, key)));
    }

    private static Requests.Form form(
            byte @Nullable [] request,
            @Nullable MultipartFile template,
            @Nullable MultipartFile data,
            @Nullable String key) {
        return new Requests.Form(Json.read(request, RunRequest.class), template, data, key);
    }
}
