package dev.pressrun.common.telemetry;

import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where spans go.
 *
 * @param endpoint the URL of an OTLP/HTTP collector's route for traces; without it no span leaves the process
 * @param sample the share that is exported of the traces that start here
 * @param headers sent with each export, such as for credentials
 */
@ConfigurationProperties("pressrun.tracing")
public record TracingSettings(
        @DefaultValue("") String endpoint,
        @DefaultValue("1") double sample,
        @DefaultValue Map<String, String> headers) {

    public TracingSettings {
        if (!endpoint.isBlank() && !endpoint.matches("https?://[^/\\s]+/\\S+")) {
            throw new IllegalArgumentException(
                    "pressrun.tracing.endpoint must be a URL with its path, such as http://localhost:4318/v1/traces");
        }
        if (!(sample >= 0 && sample <= 1)) {
            throw new IllegalArgumentException("pressrun.tracing.sample must be from 0 to 1");
        }
    }

    @Override
    public String toString() {
        return endpoint;
    }
}
