package dev.pressrun.scheduler.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.access.AccessDeniedHandler;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import tools.jackson.databind.json.JsonMapper;

/** Answers those who are not let in, in the form of RFC 9457 like the rest of the API. No answer quotes a secret. */
final class Denials implements AuthenticationEntryPoint, AccessDeniedHandler, RequestRejectedHandler {
    private static final Logger LOG = LoggerFactory.getLogger(Denials.class);

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (cause instanceof AuthenticationServiceException) {
            LOG.warn(
                    "A token cannot be checked: {}: {}",
                    cause.getMessage(),
                    NestedExceptionUtils.getMostSpecificCause(cause).getMessage());
            send(response, HttpStatus.SERVICE_UNAVAILABLE, "The identity provider does not answer.");
            return;
        }
        boolean given = request.getHeader(HttpHeaders.AUTHORIZATION) != null;
        if (!given && Routes.PAGES.matches(request)) {
            SignIn.ask(request, response);
            return;
        }
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, given ? "Bearer error=\"invalid_token\"" : "Bearer");
        send(
                response,
                HttpStatus.UNAUTHORIZED,
                given
                        ? "The key or token is not accepted: it is unknown, has expired, or is for another service."
                        : "This server needs an API key or an access token, as 'Authorization: Bearer KEY'.");
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, AccessDeniedException cause)
            throws IOException {
        send(
                response,
                HttpStatus.FORBIDDEN,
                "This needs the role " + Routes.roleFor(request).id() + ", which the key or token lacks.");
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, RequestRejectedException cause)
            throws IOException {
        send(response, HttpStatus.BAD_REQUEST, "The request's method, path or headers are malformed.");
    }

    static void send(HttpServletResponse response, HttpStatus status, String detail) throws IOException {
        response.setStatus(status.value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        Map<String, Object> problem = Map.of(
                "type", "about:blank", "title", status.getReasonPhrase(), "status", status.value(), "detail", detail);
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(problem));
    }
}
