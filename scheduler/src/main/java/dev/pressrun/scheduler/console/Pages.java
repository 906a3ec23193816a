package dev.pressrun.scheduler.console;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;

/** Makes the answers of the console: a view inside the frame that all pages share, a part of a page, or a redirect. */
@Component
final class Pages {

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
                    + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Views views = new Views();
    private final HttpServletRequest request;

    private record Tab(String label, String path, boolean current) {}

    /** The request is Spring's proxy for that of the calling thread. */
    Pages(HttpServletRequest request) {
        this.request = request;
    }

    Page page(String view, String title) {
        return new Page(view, title);
    }

    ResponseEntity<String> redirect(String path) {
        return ResponseEntity.status(HttpStatus.SEE_OTHER)
                .header(HttpHeaders.LOCATION, request.getContextPath() + path)
                .build();
    }

    /** Only decides which buttons are shown. Without credentials there is no caller, and all is allowed. */
    private boolean may(String role) {
        return !(request.getUserPrincipal() instanceof Authentication caller)
                || caller.getAuthorities().stream()
                        .anyMatch(granted -> ("pressrun." + role).equals(granted.getAuthority()));
    }

    private List<Tab> tabs() {
        String path = request.getRequestURI().substring(request.getContextPath().length());
        return List.of(
                new Tab("Runs", "/", path.matches("/|/console/(runs|drafts).*")),
                new Tab("Templates", "/console/templates", path.matches("/console/(templates|forms).*")),
                new Tab("Schedules", "/console/schedules", path.startsWith("/console/schedules")),
                new Tab("Workers", "/console/workers", path.startsWith("/console/workers")),
                new Tab("Dead letters", "/console/dead-letters", path.startsWith("/console/dead-letters")));
    }

    /** A view and the values for it. */
    final class Page {

        private final String view;
        private final Map<String, @Nullable Object> model = new HashMap<>();

        private Page(String view, String title) {
            this.view = view;
            Principal caller = request.getUserPrincipal();
            model.put("title", title);
            model.put("root", request.getContextPath());
            model.put("caller", caller == null ? null : caller.getName());
            model.put("maySubmit", may("submit"));
            model.put("mayAdminister", may("admin"));
            model.put("tabs", tabs());
        }

        Page with(String name, @Nullable Object value) {
            model.put(name, value);
            return this;
        }

        ResponseEntity<String> whole() {
            return whole(HttpStatus.OK);
        }

        ResponseEntity<String> whole(HttpStatusCode status) {
            model.put("body", views.fill(view, model));
            return html(status, views.fill("frame", model));
        }

        ResponseEntity<String> part() {
            return html(HttpStatus.OK, views.fill(view, model));
        }

        private static ResponseEntity<String> html(HttpStatusCode status, String text) {
            return ResponseEntity.status(status)
                    .contentType(new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8))
                    .header("Content-Security-Policy", POLICY)
                    .header("Referrer-Policy", "same-origin")
                    .body(text);
        }
    }
}
