package dev.pressrun.scheduler.monitoring;

import dev.pressrun.common.telemetry.TraceParent;
import dev.pressrun.common.telemetry.Tracing;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/** Gives a span to each request that may change something. Polls, probes and scrapes would drown those. */
@Component
final class RequestSpans extends OncePerRequestFilter {
    private static final Set<String> TRACED = Set.of("POST", "PUT", "DELETE");

    private final Tracing tracing;

    RequestSpans(Tracing tracing) {
        this.tracing = tracing;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !TRACED.contains(request.getMethod());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try (var ignored = TraceParent.enter(request.getHeader(TraceParent.HEADER))) {
            tracing.span(request.getMethod(), SpanKind.SERVER, () -> {
                chain.doFilter(request, response);
                return describe(Span.current(), request, response.getStatus());
            });
        } catch (IOException | ServletException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new ServletException(e);
        }
    }

    /** The route's pattern stands in for the path, which may hold a document's name. */
    private static Span describe(Span span, HttpServletRequest request, int status) {
        if (request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String route) {
            span.updateName(request.getMethod() + " " + route).setAttribute("http.route", route);
        }
        return span.setAttribute("http.request.method", request.getMethod())
                .setAttribute("http.response.status_code", status)
                .setStatus(status >= 500 ? StatusCode.ERROR : StatusCode.UNSET);
    }
}
