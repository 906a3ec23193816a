package dev.pressrun.scheduler.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CronTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            30 2 * * *    | Europe/Berlin    | 2027-03-27T12:00:00Z | 03-28T03:00+02:00 03-29T02:30+02:00
            30 2 * * *    | Europe/Berlin    | 2027-10-30T12:00:00Z | 10-31T02:30+02:00 11-01T02:30+01:00
            30 2 * * *    | Europe/Berlin    | 2027-10-31T01:10:00Z | 11-01T02:30+01:00
            15,45 2,3 * * * | Europe/Berlin  | 2027-03-28T00:00:00Z | 03-28T03:00+02:00 03-28T03:15+02:00 03-28T03:45+02:00
            0 * * * *     | Europe/Berlin    | 2027-10-30T23:30:00Z | 10-31T02:00+02:00 10-31T02:00+01:00 10-31T03:00+01:00
            0 * * * *     | Europe/Berlin    | 2027-03-27T23:30:00Z | 03-28T01:00+01:00 03-28T03:00+02:00 03-28T04:00+02:00
            @daily        | America/Santiago | 2027-09-04T12:00:00Z | 09-05T01:00-03:00 09-06T00:00-03:00
            0 6 * * MON-FRI | UTC            | 2027-01-01T06:00:00Z | 01-04T06:00Z 01-05T06:00Z
            """)
    void eachTimeFiresOnceAcrossClockChanges(String expression, String zone, Instant from, String expected) {
        Cron cron = new Cron(expression, zone);
        String[] firings = expected.split(" ");

        assertThat(Stream.iterate(cron.after(from), last -> cron.after(last.toInstant()))
                        .limit(firings.length)
                        .map(firing -> firing.toOffsetDateTime().toString().substring("2027-".length())))
                .containsExactly(firings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/London", "America/Havana", "Australia/Lord_Howe", "Africa/Cairo"})
    void aNightlyScheduleFiresOnceADayAllYear(String zone) {
        for (int hour = 0; hour < 4; hour++) {
            Cron cron = new Cron("15 " + hour + " * * *", zone);
            ZonedDateTime first = cron.after(Instant.parse("2027-01-01T00:00:00Z"));

            assertThat(Stream.iterate(first, last -> cron.after(last.toInstant()))
                            .limit(366)
                            .map(ZonedDateTime::toLocalDate))
                    .isEqualTo(first.toLocalDate()
                            .datesUntil(first.toLocalDate().plusDays(366))
                            .toList());
        }
    }

    @Test
    void aDayThatNeverComesIsRefused() {
        assertThatThrownBy(() -> new Cron("0 0 30 2 *", "UTC").after(Instant.EPOCH))
                .hasMessageContaining("never comes");
    }
}
