package dev.pressrun.common.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.opentelemetry.api.trace.SpanKind;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullAndEmptySource;
import org.junit.jupiter.params.provider.ValueSource;

class TracingTest {
    private static final String TRACE = "00-" + "5c".repeat(16);
    private static final String HEADER = TRACE + "-00000000000000f0-01";

    @Test
    void withoutACollectorASpanStillContinuesItsCallersTrace() {
        try (var tracing = new Tracing("test", new TracingSettings("", 0, Map.of()));
                var ignored = TraceParent.enter(HEADER)) {
            assertThat(tracing.span("inner", SpanKind.INTERNAL, TraceParent::current))
                    .startsWith(TRACE)
                    .endsWith("-01")
                    .isNotEqualTo(HEADER);
            assertThat(TraceParent.current()).isEqualTo(HEADER);
        }
        assertThat(TraceParent.current()).isNull();
    }

    @ParameterizedTest
    @NullAndEmptySource
    @ValueSource(strings = {"nonsense", "00-00000000000000000000000000000000-00000000000000f0-01"})
    void aMalformedHeaderCountsAsNone(String header) {
        try (var ignored = TraceParent.enter(header)) {
            assertThat(TraceParent.current()).isNull();
        }
    }

    @Test
    void aWrongSettingIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TracingSettings("localhost:4318", 1, Map.of()))
                .withMessageContaining("pressrun.tracing.endpoint");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TracingSettings("", 10, Map.of()))
                .withMessageContaining("pressrun.tracing.sample");
    }
}
