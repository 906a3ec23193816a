package dev.pressrun.common.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest {

    @Test
    void aMessageCarriesItsVersionAndKind() {
        WorkerMessage message = new WorkerMessage.Committed("w", new JobId("r-1", 2));

        byte[] json = Wire.write(message);

        assertThat(json).asString(StandardCharsets.UTF_8).startsWith("{\"version\":1,\"type\":\"committed\"");
        assertThat(Wire.read(json, WorkerMessage.class)).isEqualTo(message);
    }

    @Test
    void membersOfALaterReleaseAreSkipped() {
        assertThat(read("{'version':1,'run':'r','job':1,'priority':9}")).isEqualTo(new JobId("r", 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[",
                "{'run':'r','job':1}",
                "{'version':2,'run':'r','job':1}",
                "{'version':1,'run':'../r','job':1}"
            })
    void whatIsMalformedOrOfAnotherVersionIsRefused(String json) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(IllegalArgumentException.class);
    }

    private static JobId read(String json) {
        return Wire.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), JobId.class);
    }
}
