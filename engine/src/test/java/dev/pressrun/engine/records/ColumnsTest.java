package dev.pressrun.engine.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.value.Cell;
import dev.pressrun.engine.value.DateOrder;
import dev.pressrun.engine.value.DecimalMark;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsTest {

    private static Sample.Reading column(String... cells) {
        return Sample.of("v\tother\n" + String.join("\tx\n", cells) + "\tx\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "01234|1234",
                "1,234.50|1234.5",
                "1.234,50|1234.5",
                "1 234,5|1234.5",
                "1'234.5|1234.5",
                "12,34,567|1234567",
                "0.125|0.125",
                "$1,234.50|1234.5",
                "12,50 €|12.5",
                "(7.25)|-7.25",
                "7.25-|-7.25",
                "-£3|-3",
                "15%|0.15",
                "1.2E+3|1200",
                "１２|12"
            })
    void aCellPrintsAsTypedAndWorksAsANumber(String typed, BigDecimal number) {
        Cell cell = column(typed).read().cell(0, "v");

        assertThat(cell.text()).isEqualTo(typed);
        assertThat(cell.number()).isEqualByComparingTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.3", "12 kg", "about 5", "NaN", "1,23,4", "(5", "555-0100", "-", "."})
    void otherTextIsNoNumber(String typed) {
        assertThat(column(typed).read().cell(0, "v").number()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-03-04|2027-03-04",
                "2027/3/4|2027-03-04",
                "04.03.2027|2027-03-04",
                "14/03/27|2027-03-14",
                "3/14/1975|1975-03-14",
                "4 Mar 2027|2027-03-04",
                "4-Mar-27|2027-03-04",
                "Thursday, March 4th, 2027|2027-03-04",
                "4. März 2027|2027-03-04",
                "2027年3月4日|2027-03-04",
                "20270304|2027-03-04",
                "3/14/2027 2:05 PM|2027-03-14T14:05",
                "2027-03-04T10:00:00+01:00|2027-03-04T10:00+01:00",
                "9:30|09:30",
                "31/02/2027|null"
            })
    void aCellWorksAsADate(String typed, String date) {
        assertThat(String.valueOf(column(typed).read().cell(0, "v").date())).isEqualTo(date);
    }

    @Test
    void theRestOfTheColumnSettlesAnAmbiguousCellEvenAgainstTheLocale() {
        assertThat(column("1.234", "5,5")
                        .with(reading -> reading.locale = Locale.US)
                        .read()
                        .cell(0, "v")
                        .number())
                .isEqualByComparingTo("1234");
        assertThat(column("1.234", "5.5").read().cell(0, "v").number()).isEqualByComparingTo("1.234");
        assertThat(column("03/04/2027", "13/04/2027").read().cell(0, "v").date())
                .isEqualTo(LocalDate.of(2027, 4, 3));
        assertThat(column("03/04/2027", "04/13/2027").read().cell(0, "v").date())
                .isEqualTo(LocalDate.of(2027, 3, 4));
    }

    @Test
    void theLocaleOrAnOptionSettlesWhatTheColumnDoesNot() {
        assertThat(column("1.234")
                        .with(reading -> reading.locale = Locale.GERMANY)
                        .read()
                        .cell(0, "v")
                        .number())
                .isEqualByComparingTo("1234");
        assertThat(column("1,234")
                        .with(reading -> reading.decimal = DecimalMark.COMMA)
                        .read()
                        .cell(0, "v")
                        .number())
                .isEqualByComparingTo("1.234");
        assertThat(column("03/04/2027")
                        .with(reading -> reading.locale = Locale.UK)
                        .read()
                        .cell(0, "v")
                        .date())
                .isEqualTo(LocalDate.of(2027, 4, 3));
        assertThat(column("03/04/05")
                        .with(reading -> reading.dateOrder = DateOrder.YMD)
                        .read()
                        .cell(0, "v")
                        .date())
                .isEqualTo(LocalDate.of(2003, 4, 5));
    }

    @Test
    void whatNothingSettlesStillPrintsButIsRefusedByNameAsANumberOrDate() {
        Sample sample =
                column("1.234", "03/04/2027", "13/04/2027", "04/13/2027").read();

        assertThat(sample.cell(0, "v").text()).isEqualTo("1.234");
        assertThatThrownBy(sample.cell(0, "v")::number)
                .hasMessageContainingAll("\"1.234\" in column \"v\"", "--decimal");
        assertThatThrownBy(sample.cell(1, "v")::date)
                .hasMessageContainingAll("2027-04-03 or 2027-03-04", "--date-order");
    }

    @ParameterizedTest
    @ValueSource(strings = {"false", "FALSE", "No", "0", "0.00", "0,000", "$0.00", "FALSCH", ""})
    void aCellThatSaysNoNeverTakesTheTrueBranch(String typed) {
        assertThat(column(typed, "anything").read().cell(0, "v").truth()).isFalse();
    }

    @Test
    void aLetterIsANoOnlyAmongYesesAndNoes() {
        assertThat(column("N", "Y").read().cell(0, "v").truth()).isFalse();
        assertThat(column("N", "K").read().cell(0, "v").truth()).isTrue();
    }

    @Test
    void namesMatchLooselyAndPointsNest() {
        Map<String, Object> row = Sample.of(
                        "First Name,E-mail,Acct. no,Address.City,address.zip,2nd line\na,b,c,d,e,f\n")
                .read()
                .records()
                .get(0)
                .fields();

        assertThat(Stream.of("first_name", "FIRSTNAME", "email", "acct_no", "address.city", "M_2nd_line")
                        .map(row::get)
                        .map(Object::toString))
                .containsExactly("a", "a", "b", "c", "d", "f");
        assertThat(((Map<?, ?>) row.get("address")).get("ZIP")).hasToString("e");
        assertThat(row.containsKey("first")).isFalse();
    }

    @Test
    void aSpreadsheetErrorFailsOnlyWhereItIsUsed() {
        Map<String, Object> row = column("#N/A").read().records().get(0).fields();

        assertThat(row.get("other")).hasToString("x");
        assertThatThrownBy(() -> row.get("v")).hasMessage("the cell in column \"v\" holds the error #N/A");
    }

    @ParameterizedTest
    @CsvSource({
        "en-US,04.03.2027,05.03.2027,2027-03-04",
        "en-US,04.03.2027,04.13.2027,2027-04-03",
        "ja-JP,27/03/04,27/03/05,2027-03-04",
        "ja-JP,04/03/27,13/03/2027,2027-03-04"
    })
    void theLocaleSettlesOnlyTheDatesThatItCouldHaveWritten(String locale, String cell, String other, LocalDate date) {
        Sample sample = column(cell, other)
                .with(reading -> reading.locale = Locale.forLanguageTag(locale))
                .read();

        assertThat(sample.cell(0, "v").date()).isEqualTo(date);
    }
}
