package dev.pressrun.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class RunOptionsTest {
    private final JsonMapper json = JsonMapper.shared();

    @Test
    void optionsSurviveJsonWithTheirTimeZone() {
        RunOptions options = RunOptions.builder()
                .formats(List.of(Format.PDF, Format.DOCX))
                .zip(true)
                .headerRow(3)
                .now(ZonedDateTime.parse("2027-03-04T09:00+01:00[Europe/Berlin]"))
                .build();

        assertThat(json.readValue(json.writeValueAsString(options), RunOptions.class))
                .isEqualTo(options);
    }

    @Test
    void absentAndNullMembersTakeTheirDefaults() {
        assertThat(json.readValue("{\"formats\": null, \"zip\": null}", RunOptions.class))
                .isEqualTo(RunOptions.DEFAULT);
    }

    @Test
    void aWrongValueNamesItsOption() {
        assertThatThrownBy(() -> RunOptions.builder().locale("german").build()).hasMessageContaining("--locale");
        assertThatThrownBy(() -> RunOptions.builder().missing("skip").build())
                .hasMessageContainingAll("--missing", "error, empty, mark");
        assertThatThrownBy(() -> RunOptions.builder().encoding("ansi?").build()).hasMessageContaining("--encoding");
    }
}
