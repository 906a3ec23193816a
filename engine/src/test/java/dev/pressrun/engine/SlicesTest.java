package dev.pressrun.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.records.SourceRecord;
import dev.pressrun.engine.value.Cell;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.DecimalMark;
import dev.pressrun.engine.value.Header;
import dev.pressrun.engine.value.Row;
import dev.pressrun.engine.value.TypedCell;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SlicesTest {

    private static Order order(Map<String, Object> fields, Problem... problems) {
        return new Order("a/b", "data", List.of(new SourceRecord(5_000_000_000L, 3, fields, List.of(problems))));
    }

    @Test
    void everyKindOfValueComesBackEqual() {
        List<Object> values = Arrays.asList(
                null,
                true,
                "é😀",
                Long.MIN_VALUE,
                BigInteger.TEN.pow(30),
                new BigDecimal("1.50"),
                LocalDate.of(2027, 3, 4),
                LocalTime.NOON,
                LocalDateTime.of(2027, 3, 4, 5, 6),
                OffsetDateTime.parse("2027-03-04T05:06+02:00"),
                new TypedCell("007", BigDecimal.valueOf(7)),
                Map.of("k", List.of()));
        List<Order> orders = List.of(
                order(Map.of("all", values)),
                order(Map.of(), new Problem(Code.FIELD_MISSING, "why", new Place("f", "p", "e"))));

        assertThat(Slices.read(Slices.write(orders))).isEqualTo(orders);
    }

    @Test
    void aRowKeepsItsLooseNamesItsGroupAndWhatItsColumnSettled() {
        Row row =
                new Header(List.of(new Column("Net Sum", DecimalMark.COMMA, null, false))).row(new Object[] {"1.234"});

        Map<String, Object> read = Slices.read(Slices.write(List.of(order(row.withRows(List.of(row, row))))))
                .get(0)
                .records()
                .get(0)
                .fields();

        assertThat(((Cell) read.get("net_sum")).number()).isEqualByComparingTo("1234");
        assertThat((List<?>) read.get("rows")).hasSize(2);
    }

    @Test
    void aDamagedSliceOrALaterVersionIsRefused() {
        byte[] slice = Slices.write(List.of(order(Map.of("a", "text"))));
        slice[slice.length - 7]++;

        assertThatThrownBy(() -> Slices.read(slice)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> Slices.read("pressrun slice 2\n......".getBytes(UTF_8)))
                .hasMessageContaining("version");
    }
}
