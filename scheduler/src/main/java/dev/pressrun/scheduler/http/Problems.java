package dev.pressrun.scheduler.http;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.engine.office.OfficeUnavailableException;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.duty.Outages;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;

/** Turns every failure of a route into an RFC 9457 answer. */
@RestControllerAdvice
public final class Problems {
    private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

    private final String uploadLimit;

    @Schema(name = "ProblemDetails")
    record Body(
            String type,
            String title,
            int status,
            String detail,
            String instance,
            @Nullable List<Problem> problems) {}

    /** The status that a failure deserves, and what the caller may be told of it. */
    public record Verdict(HttpStatusCode status, String detail) {}

    Problems(@Value("${pressrun.upload-limit}") String uploadLimit) {
        this.uploadLimit = uploadLimit;
    }

    @ExceptionHandler
    ResponseEntity<Body> answer(Exception failure, HttpServletRequest request, HttpServletResponse response)
            throws Exception {
        if (response.isCommitted()) {
            // Only a broken connection can still tell the caller that a download is not whole.
            throw failure;
        }
        response.resetBuffer();
        Verdict verdict = verdict(failure);
        Body body = new Body(
                "about:blank",
                HttpStatus.valueOf(verdict.status().value()).getReasonPhrase(),
                verdict.status().value(),
                verdict.detail(),
                request.getRequestURI(),
                failure instanceof ProblemException problem ? problem.problems() : null);
        return ResponseEntity.status(verdict.status())
                .headers(failure instanceof ErrorResponse known ? known.getHeaders() : HttpHeaders.EMPTY)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(body);
    }

    public Verdict verdict(Exception failure) {
        if (failure instanceof Refusal refusal) {
            return new Verdict(refusal.status(), refusal.getMessage());
        }
        if (failure instanceof ProblemException problem) {
            return new Verdict(HttpStatus.UNPROCESSABLE_CONTENT, problem.getMessage());
        }
        if (failure instanceof MaxUploadSizeExceededException) {
            return new Verdict(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "the upload is larger than " + uploadLimit + " (pressrun.upload-limit)");
        }
        if (failure instanceof ErrorResponse known) {
            return new Verdict(
                    known.getStatusCode(), String.valueOf(known.getBody().getDetail()));
        }
        if (failure instanceof TypeMismatchException mismatch) {
            return new Verdict(HttpStatus.BAD_REQUEST, mismatch.getPropertyName() + " has a value of the wrong kind");
        }
        if (failure instanceof MultipartException) {
            return new Verdict(HttpStatus.BAD_REQUEST, "the upload cannot be read: " + Faults.describe(failure));
        }
        if (failure instanceof DataIntegrityViolationException && hasNul(failure)) {
            return new Verdict(HttpStatus.BAD_REQUEST, "the request holds a NUL character");
        }
        return Outages.behind(failure)
                .map(Throwable::getMessage)
                .or(() -> Faults.find(failure, OfficeUnavailableException.class).map(Throwable::getMessage))
                .map(cause -> new Verdict(HttpStatus.SERVICE_UNAVAILABLE, cause))
                .orElseGet(() -> {
                    LOG.error("A request failed", Faults.redacted(failure));
                    return new Verdict(HttpStatus.INTERNAL_SERVER_ERROR, "the scheduler's log has the cause");
                });
    }

    /** PostgreSQL's text cannot hold one, and says so with this state. */
    private static boolean hasNul(Exception failure) {
        return Faults.find(failure, SQLException.class)
                .filter(refused -> "22021".equals(refused.getSQLState()))
                .isPresent();
    }
}
