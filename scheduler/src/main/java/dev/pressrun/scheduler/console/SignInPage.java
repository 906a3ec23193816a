package dev.pressrun.scheduler.console;

import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** Only the page. Its form is answered by the guard, before any route. */
@Controller
final class SignInPage {

    private final Pages pages;

    SignInPage(Pages pages) {
        this.pages = pages;
    }

    @GetMapping("/console/sign-in")
    ResponseEntity<String> page(
            @RequestParam(defaultValue = "/") String next, @RequestParam(defaultValue = "false") boolean refused) {
        return pages.page("sign-in", "Sign in")
                .with("tabs", List.of())
                .with("next", next)
                .with("refused", refused)
                .whole();
    }
}
