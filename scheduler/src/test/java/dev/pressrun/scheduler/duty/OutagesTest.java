package dev.pressrun.scheduler.duty;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.jdbc.UncategorizedSQLException;

class OutagesTest {

    @ParameterizedTest
    @CsvSource({"25006, true", "42501, true", "23505, false", ", false"})
    void aDatabaseThatTakesNoWritesIsWaitedFor(String state, boolean outage) {
        var refusal = new UncategorizedSQLException("a task", "insert", new SQLException("refused", state));

        assertThat(Outages.behind(refusal).isPresent()).isEqualTo(outage);
    }

    @Test
    void aSourceOfRecordsThatRefusesAQueryIsNot() {
        assertThat(Outages.behind(new IllegalStateException(new SQLException("refused", "42501"))))
                .isEmpty();
    }
}
