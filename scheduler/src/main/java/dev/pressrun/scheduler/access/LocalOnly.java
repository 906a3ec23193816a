package dev.pressrun.scheduler.access;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Guards a scheduler that has no credentials. Listening on loopback keeps other machines out, but not a web page in a
 * browser on this one: that can post across origins, or point a name of its own at 127.0.0.1.
 */
final class LocalOnly extends OncePerRequestFilter {
    /** Judged by its spelling: asking DNS would hand the decision to whoever owns the name. */
    private static final Pattern LOOPBACK_HOST =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d{1,5})?");

    private static final String REMEDY = "configure pressrun.access.keys or pressrun.access.oidc";

    /** Refuses to start if a port would be open to other machines. */
    LocalOnly(Environment environment) {
        Binder settings = Binder.get(environment);
        requireLoopback(settings, "server.address");
        var managementPort = settings.bind("management.server.port", Integer.class);
        if (managementPort.isBound() && managementPort.get() >= 0) {
            requireLoopback(settings, "management.server.address");
        }
    }

    private static void requireLoopback(Binder settings, String name) {
        var address = settings.bind(name, InetAddress.class);
        if (!address.isBound() || !address.get().isLoopbackAddress()) {
            throw new IllegalArgumentException("without credentials, " + name
                    + " must be a loopback address such as 127.0.0.1; to listen on another, " + REMEDY);
        }
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String host = request.getHeader(HttpHeaders.HOST);
        if (host == null || !LOOPBACK_HOST.matcher(host).matches()) {
            Denials.send(
                    response,
                    HttpStatus.FORBIDDEN,
                    "This server answers only as localhost or 127.0.0.1. To reach it by another name, " + REMEDY + ".");
        } else if (isFromAnotherOrigin(request, host)) {
            Denials.send(response, HttpStatus.FORBIDDEN, "This server takes no request from a page of another origin.");
        } else {
            chain.doFilter(request, response);
        }
    }

    private static boolean isFromAnotherOrigin(HttpServletRequest request, String host) {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin != null && !origin.equalsIgnoreCase(request.getScheme() + "://" + host);
    }
}
