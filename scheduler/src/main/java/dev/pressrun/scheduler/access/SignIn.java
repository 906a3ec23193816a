package dev.pressrun.scheduler.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.server.resource.authentication.BearerTokenAuthenticationToken;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.util.WebUtils;

/**
 * Lets a browser trade a key or a token for a cookie, which gives the same role. The server keeps nothing, so any
 * scheduler honours it. A browser sends a cookie of its own accord, so with one only our own pages may change anything.
 */
final class SignIn extends OncePerRequestFilter {

    static final String PAGE = "/console/sign-in";

    private static final String SIGN_OUT = "/console/sign-out";
    private static final String COOKIE = "pressrun";
    private static final Duration LIFETIME = Duration.ofHours(12);
    private static final Pattern OWN_PAGE = Pattern.compile("/console/[\\w/.@%?&=+-]*");

    private final Callers callers;

    SignIn(Callers callers) {
        this.callers = callers;
    }

    /** Sends a browser to the sign-in page, which leads back to where it was going. */
    static void ask(HttpServletRequest request, HttpServletResponse response) {
        String query = request.getQueryString();
        redirect(request, response, PAGE + "?next=" + encoded(path(request) + (query == null ? "" : "?" + query)));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Cookie cookie =
                request.getHeader(HttpHeaders.AUTHORIZATION) == null ? WebUtils.getCookie(request, COOKIE) : null;
        boolean changes = !List.of("GET", "HEAD").contains(request.getMethod());
        boolean door =
                request.getMethod().equals("POST") && List.of(PAGE, SIGN_OUT).contains(path(request));
        if (changes && (door || cookie != null) && !isFromOwnPage(request)) {
            Denials.send(response, HttpStatus.FORBIDDEN, "This server takes no request from a page of another origin.");
        } else if (door && path(request).equals(PAGE)) {
            signIn(request, response);
        } else if (door) {
            keep(request, response, "", Duration.ZERO);
            redirect(request, response, PAGE);
        } else {
            if (cookie != null) {
                callers.keys()
                        .holder(cookie.getValue(), Instant.now())
                        .or(() -> bearer(cookie.getValue()))
                        .ifPresent(SignIn::admit);
            }
            chain.doFilter(request, response);
        }
    }

    private void signIn(HttpServletRequest request, HttpServletResponse response) {
        String token =
                Objects.requireNonNullElse(request.getParameter("key"), "").strip();
        String wanted = Objects.requireNonNullElse(request.getParameter("next"), "");
        String next = OWN_PAGE.matcher(wanted).matches() ? wanted : "/";
        if (bearer(token).isEmpty()) {
            redirect(request, response, PAGE + "?refused=true&next=" + encoded(next));
            return;
        }
        // A provider's token has an expiry of its own, so it is kept as it is.
        keep(
                request,
                response,
                callers.keys().pass(token, Instant.now().plus(LIFETIME)).orElse(token),
                LIFETIME);
        redirect(request, response, next);
    }

    private Optional<Authentication> bearer(String token) {
        try {
            return token.isBlank()
                    ? Optional.empty()
                    : Optional.of(callers.authenticate(new BearerTokenAuthenticationToken(token)));
        } catch (AuthenticationException e) {
            return Optional.empty();
        }
    }

    private static void admit(Authentication caller) {
        var context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(caller);
        SecurityContextHolder.setContext(context);
    }

    /** Browsers send the first header only over TLS and to loopback; it holds behind a proxy that changes the host. */
    private static boolean isFromOwnPage(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return site != null
                ? site.equals("same-origin")
                : origin != null
                        && origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }

    private static void keep(
            HttpServletRequest request, HttpServletResponse response, String value, Duration lifetime) {
        boolean overTls = String.valueOf(request.getHeader(HttpHeaders.ORIGIN)).startsWith("https:");
        ResponseCookie cookie = ResponseCookie.from(COOKIE, value)
                .path(request.getContextPath() + "/")
                .maxAge(lifetime)
                .httpOnly(true)
                .secure(overTls || request.isSecure())
                .sameSite("Lax")
                .build();
        response.addHeader(HttpHeaders.SET_COOKIE, cookie.toString());
    }

    private static void redirect(HttpServletRequest request, HttpServletResponse response, String path) {
        response.setStatus(HttpStatus.SEE_OTHER.value());
        response.setHeader(HttpHeaders.LOCATION, request.getContextPath() + path);
    }

    private static String path(HttpServletRequest request) {
        return request.getRequestURI().substring(request.getContextPath().length());
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
