package dev.pressrun.common.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class FaultsTest {
    private final Exception fault = new IllegalStateException("outer", new NumberFormatException("DE89 3704"));

    @Test
    void aLoggedFaultKeepsItsTypesAndPlacesButNoValue() {
        StringWriter log = new StringWriter();

        Faults.redacted(fault).printStackTrace(new PrintWriter(log));

        assertThat(log.toString())
                .contains("NumberFormatException", "FaultsTest.java")
                .doesNotContain("DE89");
    }

    @Test
    void aServersRefusalIsLoggedWithItsReason() {
        assertThat(Faults.redacted(new ServerRefusal("the bucket answers 400 EntityTooLarge", fault)))
                .hasMessageContaining("400 EntityTooLarge")
                .rootCause()
                .hasMessageNotContaining("DE89");
    }

    @Test
    void theRunsOwnerIsToldTheInnermostCause() {
        assertThat(Faults.describe(fault)).contains("outer", "DE89 3704");
    }
}
