package dev.pressrun.common.telemetry;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** A thread's place in a trace, as the W3C header that carries it through HTTP, the database and Kafka. */
public final class TraceParent implements AutoCloseable {
    public static final String HEADER = "traceparent";

    private static final String LOG_FIELD = "traceId";
    private static final TextMapGetter<String> ONE_HEADER = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String header) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String header, String key) {
            return HEADER.equals(key) ? header : null;
        }
    };

    private final @Nullable String outerTrace = MDC.get(LOG_FIELD);
    private final Scope scope;

    @SuppressWarnings("MustBeClosedChecker") // Closing this closes the scope.
    TraceParent(Context context) {
        scope = context.makeCurrent();
        SpanContext span = Span.fromContext(context).getSpanContext();
        label(span.isValid() ? span.getTraceId() : null);
    }

    /** The header for this thread's place, if it is in a trace. */
    public static @Nullable String current() {
        Map<String, String> headers = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (carrier, name, value) -> headers.put(name, value));
        return headers.get(HEADER);
    }

    /** Puts the thread and its log lines at the header's place until closed. A malformed header counts as none. */
    public static TraceParent enter(@Nullable String header) {
        return new TraceParent(W3CTraceContextPropagator.getInstance().extract(Context.root(), header, ONE_HEADER));
    }

    @Override
    public void close() {
        scope.close();
        label(outerTrace);
    }

    private static void label(@Nullable String trace) {
        if (trace == null) {
            MDC.remove(LOG_FIELD);
        } else {
            MDC.put(LOG_FIELD, trace);
        }
    }
}
