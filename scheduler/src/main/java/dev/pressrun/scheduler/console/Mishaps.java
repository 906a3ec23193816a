package dev.pressrun.scheduler.console;

import dev.pressrun.scheduler.http.Problems;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** Shows a failure as a page, with the status and the words that the API would give. */
@ControllerAdvice(basePackageClasses = Mishaps.class)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class Mishaps {

    private final Pages pages;
    private final Problems problems;

    Mishaps(Pages pages, Problems problems) {
        this.pages = pages;
        this.problems = problems;
    }

    @ExceptionHandler
    ResponseEntity<String> show(Exception failure) {
        Problems.Verdict verdict = problems.verdict(failure);
        String title = verdict.status().isSameCodeAs(HttpStatus.NOT_FOUND)
                ? "Not found"
                : verdict.status().is4xxClientError() ? "That cannot be done" : "Something is out of order";
        return pages.page("mishap", title).with("detail", verdict.detail()).whole(verdict.status());
    }
}
