package dev.pressrun.common.telemetry;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.SdkTracerProviderBuilder;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.opentelemetry.sdk.trace.export.SimpleSpanProcessor;
import io.opentelemetry.sdk.trace.export.SpanExporter;
import io.opentelemetry.sdk.trace.samplers.Sampler;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.MDC;

/**
 * Makes a service's spans. Spring Boot's own instrumentation is not used, because it exports URLs and the messages of
 * exceptions, and either may quote a record.
 */
public final class Tracing implements AutoCloseable {
    private static final Duration EXPORT_INTERVAL = Duration.ofSeconds(1);
    private static final long FLUSH_SECONDS = 3;

    private final SdkTracerProvider provider;
    private final Tracer tracer;

    /** What is done within a span. */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T get() throws E;
    }

    public Tracing(String service, TracingSettings settings) {
        SdkTracerProviderBuilder builder = SdkTracerProvider.builder()
                .addResource(Resource.builder().put("service.name", service).build())
                .setSampler(Sampler.parentBased(Sampler.traceIdRatioBased(settings.sample())));
        if (settings.endpoint().isBlank()) {
            // With no processor at all the SDK makes no ids, and log lines would have no trace.
            builder.addSpanProcessor(SimpleSpanProcessor.create(SpanExporter.composite()));
        } else {
            builder.addSpanProcessor(BatchSpanProcessor.builder(OtlpHttpSpanExporter.builder()
                            .setEndpoint(settings.endpoint())
                            .setHeaders(settings::headers)
                            .build())
                    .setScheduleDelay(EXPORT_INTERVAL)
                    .build());
        }
        this.provider = builder.build();
        this.tracer = provider.get("dev.pressrun");
    }

    /** Does the work in a child of the thread's span, which names the run and the job as the thread's log lines do. */
    public <T, E extends Exception> T span(String name, SpanKind kind, Work<T, E> work) throws E {
        Span span = tracer.spanBuilder(name).setSpanKind(kind).startSpan();
        for (String field : List.of("run", "job")) {
            String value = MDC.get(field);
            if (value != null) {
                span.setAttribute("pressrun." + field, value);
            }
        }
        try (var ignored = new TraceParent(Context.current().with(span))) {
            return work.get();
        } catch (Throwable fault) {
            span.setStatus(StatusCode.ERROR)
                    .setAttribute("error.type", fault.getClass().getName());
            throw fault;
        } finally {
            span.end();
        }
    }

    @Override
    public void close() {
        provider.shutdown().join(FLUSH_SECONDS, TimeUnit.SECONDS);
    }
}
