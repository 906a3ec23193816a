package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
    private static final Map<String, Object> ROW = Templates.row(
            "zip|price|qty|member|due|paid|name|empty|junk|unsure",
            "01234|12.50|3|No|31/01/2031|2031-02-10|ada byron||n/a|1.234");

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ zip }} {{ price }} {{ due }} {{ unsure }} => 01234 12.50 31/01/2031 1.234
            {{ price * qty }} {{ qty + qty }} {{ price - 1 }} {{ -qty }} {{ qty % 2 }} {{ '-' * qty }} => 37.5 6 11.5 -3 1 ---
            {{ price > 9 }} {{ price > qty }} {{ price > '9' }} {{ name < 'b' }} => True True True True
            {{ zip == '01234' }} {{ zip == 1234 }} {{ zip == '1234' }} {{ price == 12.5 }} => True True False True
            {{ member == false }} {{ member is false }} {{ 'in' if member else 'out' }} {{ member == 'No' }} => True True out True
            {{ qty in [1, 3] }} {{ qty in ['3'] }} {{ 'byron' in name }} {{ {3: 'x'}[qty] }} {{ 'abcd'[qty] }} => True True True x d
            {{ due < paid }} {{ due > '2031-01-09' }} {{ paid - due }} {{ due + 1 }} {{ due.month }} => True True 10 2031-02-01 1
            {{ name|title }} {{ name.split()[1] }} {{ zip[:2] }} {{ zip|length }} {{ zip + ' ' + name }} => Ada Byron byron 01 5 01234 ada byron
            {{ '%.1f %s %03d'|format(price, price, qty) }} {{ '{:,.2f} {:>6}'.format(qty, zip) }} => 12.5 12.50 003 3.00  01234
            {{ price|round }} {{ price|int }} {{ qty|float }} {{ junk|int(7) }} {{ range(qty)|join }} => 13.0 12 3.0 7 012
            {{ [price, empty, qty]|sum }} {{ [price, empty, qty]|min }} {{ [price, zip, empty, qty]|sort|join('<') }} => 15.5 3 <3<12.50<01234
            {{ [paid, due]|sort|join(' ') }} {{ [qty, junk, price]|sort|join(' ') }} => 31/01/2031 2031-02-10 12.50 3 n/a
            {{ qty is number }} {{ junk is number }} {{ qty is odd }} {{ empty|default('-', true) }} => True False True -
            """)
    void aCellIsWhatItsUseMakesIt(String template, String expected) {
        assertThat(Templates.render(template, ROW)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ price + junk }} => cannot work out "12.50" + "n/a"
            {{ junk * qty }} => cannot work out "n/a" * "3"
            {{ empty + 1 }} => an empty cell
            {{ junk > 100 }} => cannot compare "n/a" with 100
            {{ junk > price }} => cannot compare
            {{ [price, junk]|sum }} => "n/a"
            {{ unsure * 2 }} => column "unsure"
            {% for x in name %}{% endfor %} => not a list
            """)
    void aCellThatDoesNotFitFailsTheRecord(String template, String message) {
        assertThat(Templates.failure(template, ROW)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"#N/A,{{ row.items()|list }}", "#N/A,{{ row.values()|join }}", "#WERT!,{{ row.v }}"})
    void aSpreadsheetErrorIsRefusedHoweverItIsReached(String error, String template) {
        assertThat(Templates.failure(template, Map.of("row", Templates.row("v", error))))
                .hasMessageContaining("holds the error " + error);
    }
}
