package dev.pressrun.scheduler.access;

import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

/** The role that each request needs. What is not named here needs the highest, so a new route starts out closed. */
final class Routes {
    /** Probes carry no credentials. */
    static final RequestMatcher HEALTH = any(HttpMethod.GET, "/actuator/health/**");

    /** What a browser needs before it has signed in. */
    static final RequestMatcher DOORWAY = any(HttpMethod.GET, SignIn.PAGE, "/console/assets/*");

    static final RequestMatcher PAGES = any(HttpMethod.GET, "/", "/console/**");

    private static final RequestMatcher READING = new OrRequestMatcher(
            any(HttpMethod.GET, "/api/v1/**", "/actuator/prometheus", "/", "/console/**"),
            any(HttpMethod.HEAD, "/api/v1/**"));
    private static final RequestMatcher SUBMITTING = any(
            HttpMethod.POST,
            "/api/v1/runs/**",
            "/api/v1/events",
            "/api/v1/inspections",
            "/console/runs/**",
            "/console/drafts/**",
            "/console/forms/**");

    private Routes() {}

    static Role roleFor(HttpServletRequest request) {
        if (READING.matches(request)) {
            return Role.READ;
        }
        return SUBMITTING.matches(request) ? Role.SUBMIT : Role.ADMIN;
    }

    private static RequestMatcher any(HttpMethod method, String... patterns) {
        return new OrRequestMatcher(Stream.of(patterns)
                .<RequestMatcher>map(pattern -> PathPatternRequestMatcher.pathPattern(method, pattern))
                .toList());
    }
}
