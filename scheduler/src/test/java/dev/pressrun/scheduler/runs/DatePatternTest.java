package dev.pressrun.scheduler.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatePatternTest {
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2027-03-01T00:30+09:00[Asia/Tokyo]");

    @ParameterizedTest
    @CsvSource({
        "inputs/{date}.csv, inputs/2027-03-01.csv",
        "inputs/{date-1:yyyy/MM/dd}/{date+1:dd}, inputs/2027/02/28/02",
        "{dates} {other} $1, {dates} {other} $1"
    })
    void fillsInTheDateOfTheRunsOwnZone(String pattern, String expected) {
        assertThat(DatePattern.fill(pattern, NOW)).isEqualTo(expected);
    }

    @Test
    void namesAPatternThatIsNone() {
        assertThatThrownBy(() -> DatePattern.fill("{date:jj}", NOW)).hasMessageStartingWith("{date:jj} is not");
    }
}
