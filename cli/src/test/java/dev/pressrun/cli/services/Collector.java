package dev.pressrun.cli.services;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.opentelemetry.proto.collector.trace.v1.ExportTraceServiceRequest;
import io.opentelemetry.proto.common.v1.KeyValue;
import io.opentelemetry.proto.trace.v1.Span;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Takes OTLP on loopback from callers that send its token, and decodes it with the protocol's own classes. */
final class Collector implements AutoCloseable {
    private static final String TOKEN = "for-the-collector";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, Seen> spans = new ConcurrentHashMap<>();

    record Seen(String service, Span span) {}

    Collector() throws IOException {
        server.createContext("/v1/traces", this::receive);
        server.start();
    }

    Map<String, Object> settings() {
        return Map.of(
                "pressrun.tracing.endpoint",
                "http://127.0.0.1:" + server.getAddress().getPort() + "/v1/traces",
                "pressrun.tracing.headers.x-token",
                TOKEN);
    }

    /** Each span of a trace as its service and the names from the root down, as in {@code pressrun-worker: a > b}. */
    List<String> paths(String trace) {
        return spans.values().stream()
                .filter(seen -> HexFormat.of()
                        .formatHex(seen.span().getTraceId().toByteArray())
                        .equals(trace))
                .map(seen -> seen.service() + ": " + path(seen.span()))
                .toList();
    }

    /** All that was received, as text. */
    String dump() {
        return spans.values().stream().map(Seen::toString).collect(Collectors.joining());
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private String path(Span span) {
        Seen parent = spans.get(HexFormat.of().formatHex(span.getParentSpanId().toByteArray()));
        return parent == null ? span.getName() : path(parent.span()) + " > " + span.getName();
    }

    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            if (!TOKEN.equals(exchange.getRequestHeaders().getFirst("x-token"))) {
                exchange.sendResponseHeaders(401, -1);
                return;
            }
            for (var resource : ExportTraceServiceRequest.parseFrom(exchange.getRequestBody())
                    .getResourceSpansList()) {
                String service = resource.getResource().getAttributesList().stream()
                        .filter(attribute -> attribute.getKey().equals("service.name"))
                        .map(KeyValue::getValue)
                        .findFirst()
                        .orElseThrow()
                        .getStringValue();
                resource.getScopeSpansList().stream()
                        .flatMap(scope -> scope.getSpansList().stream())
                        .forEach(span -> spans.put(
                                HexFormat.of().formatHex(span.getSpanId().toByteArray()), new Seen(service, span)));
            }
            exchange.sendResponseHeaders(200, -1);
        }
    }
}
