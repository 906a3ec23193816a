package dev.pressrun.engine.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Templates;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            type: text => 12 => {{ x + '!' }} => 12!
            type: assisted, prompt: "Say {{ y }}" => 'a' => {{ x }} => a
            type: email => ' jo+1@bücher.example ' => {{ x }} => jo+1@bücher.example
            type: phone => '+44 (0)20 7946-0000 x12' => {{ x }} => +44 (0)20 7946-0000 x12
            type: number, min: 1, max: 2.5 => '2.50' => {{ x * 2 }} => 5.0
            type: number, default: 8.5 => null => {{ x }} => 8.5
            type: boolean => 'no' => {{ x is false }} => True
            type: bool, true_label: Agreed => 'agreed' => {{ x }} => True
            type: bool, default: no => '' => {{ x }} => False
            type: tristate => null => {{ x is none }} => True
            type: tristate, none_label: Maybe => 'maybe' => {{ x is none }} => True
            type: date, min_date: 2031-01-01 => '2031-02-03T10:00:00' => {{ x }} {{ x + 1 }} => 2031-02-03 2031-02-04
            type: date, default: today, max_date: today => '' => {{ x }} => 2031-03-09
            type: date, format_hint: DD/MM/YYYY => '03/04/2031' => {{ x }} => 2031-04-03
            type: radio, options: [No, 007, {value: p, label: Premium}] => 'premium' => {{ x }} => p
            type: select, options: [No, 007] => '007' => {{ x }} => 007
            choices: [1, 2] => '2' => {{ x + 1 }} => 3
            type: multichoice, options: [a, b c, d] => ['d', 'a'] => {{ x }} {{ x.a }} {{ x['b c'] }} {{ 'b c' in x }} => a, d True False False
            type: multichoice, options: [a, b, d] => {a: false, b: true} => {{ x|selected_choices }} => ['b']
            type: multichoice, options: ['a, b', c] => 'c; A, B' => {% for k, on in x.items() %}{{ k }}={{ on }};{% endfor %} => a, b=True;c=True;
            type: amount, currencies: [EUR] => 80 => {{ x }} {{ x.value }} {{ x.currency }} {{ x|format_amount(decimals=0) }} => €80.00 80 EUR €80
            type: amount, currencies: [USD, GBP] => '£1,200.50' => {{ x * 2 - 1 }} {{ x / 3 }} {{ [x, x]|sum }} {{ x > 1000 }} {{ x / x }} => £2,400.00 £400.17 £2,401.00 True 1.0
            type: amount, currencies: [SEK], currency_symbol: kr, currency_position: right => {value: 1000} => {{ x }} => 1,000.00 kr
            type: amount, currencies: [CAD], currency_symbol: $ => -3 => {{ x|format_amount }} => -$3.00
            type: period => {mode: 'duration', quantity: 1, unit: 'years'} => {{ x }} {{ '2032-02-29' + x }} {{ today() - x }} => 1 year 2033-02-28 2030-03-09
            type: period, default_unit: weeks => 3 => {{ x.display }} {{ x.quantity }} {{ x.unit }} {{ x.is_duration }} {{ x.is_until }} => 3 weeks 3 weeks True False
            type: period => {date: '2031-08-15'} => {{ x }} / {{ x.date }} / {{ x.mode }} => until August 15, 2031 / 2031-08-15 / until
            type: period => 'indefinite' => {{ x|format_period_display }} => indefinitely
            type: period, allowed_events: [handover] => 'Handover' => {{ x }} => until handover
            type: structured, fields: {a: {type: number, default: 1}, b: {type: text, required: false}} => {c: 'kept'} => {{ x.a }}[{{ x.b }}]{{ x.c }} => 1[]kept
            type: list, itemdef: {n: number, twice: {compute: n * 2}} => [{n: '2'}, {n: 3}] => {{ x|sum('twice') }} => 10
            type: amount, currencies: [EUR, USD], currency_symbol: € => {value: 5, currency: 'USD'} => {{ x }} => $5.00
            type: amount, currencies: [SEK, USD], currency_symbol: kr, currency_position: right => '5 kr' => {{ x }} => 5.00 kr
            type: period, date_order: dmy => 'until 03/04/2031' => {{ x.date }} => 2031-04-03
            default: No => null => {{ x }} {{ 'on' if x else 'off' }} => No off
            type: list, itemdef: {n: {type: number, required: false}} => [{n: 2}, {}, {n: 3}] => {{ x|sum('n') }} => 5
            type: text, required: false => null => {{ 1200|format_number(locale=x) }} {{ 5|format_amount(x) }} [{{ x|format_date }}] => 1,200 5.00 []
            type: list, required: false => null => {% for i in x %}{% else %}none{% endfor %} => none
            """)
    void aValueBecomesWhatItsQuestionDeclares(String question, String value, String template, String expected) {
        assertThat(Folder.asking(question).render(template, "{x: " + value + "}"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            type: text => ['a'] => "x" must be text, not a list
            type: email => 'a@b' => "x" must be an e-mail address, not "a@b"
            type: email => 'a@b.example, c@d.example' => "x" must be an e-mail address
            type: phone => 'call me' => "x" must be a phone number
            type: number => true => "x" must be a number, not True
            type: number => '1,234' => "x": "1,234" in column "x" may be
            type: number, min: 0 => -0.01 => "x" must be at least 0, not -0.01
            type: bool => 'perhaps' => "x" must be yes or no
            type: tristate => 2 => "x" must be yes, no or unknown
            type: date => '2031-02-30' => "x" must be a date such as 2027-01-31
            type: date => '03/04/2031' => "x": "03/04/2031" in column "x" may be
            type: date, max_date: 2030-12-31 => '2031-01-01' => "x" must be on or before 2030-12-31
            type: choice, choices: [a, b] => 'c' => "x" must be one of a, b, not "c"
            type: multichoice, options: [a, b] => ['a', 'z'] => "x" must be one of a, b, not "z"
            type: amount, currencies: [USD] => {value: 1, currency: 'EUR'} => "x" must be in USD, not "EUR"
            type: amount, currencies: [USD] => '€5' => "x" must be in USD, not "€"
            type: amount, currencies: [USD, EUR] => 5 => "x" must be in USD or EUR, not without a currency
            type: amount, max: 9 => {value: 10} => "x" must be at most 9
            type: period, modes: [until] => '3 months' => "x" must have the mode until
            type: period, max_quantity: 36 => '37 months' => "x" must have a quantity of at most 36
            type: period => {quantity: 0} => "x" must have a quantity of at least 1
            type: period, duration_units: [months, years] => '2 days' => "x" must be in months or years
            type: period, min_date: 2031-01-01 => 'until 2030-01-01' => "x" must be on or after 2031-01-01
            type: period, allowed_events: [a] => {mode: 'event', event: 'b'} => "x" must end with a
            type: period => 'a while' => "x" must be a period
            type: structured, fields: {a: text} => 'a' => "x" must be an object with a
            type: list, min_items: 1 => [] => "x" must have at least 1 items, not 0
            type: list, itemdef: {n: number} => [{n: 1}, {n: 'z'}] => "x[1].n" must be a number
            """)
    void aValueThatDoesNotFitFailsTheRecordEvenIfItIsNeverPrinted(String question, String value, String message) {
        assertThat(Folder.asking(question).violations("", "{x: " + value + "}"))
                .singleElement()
                .asString()
                .startsWith(message);
    }

    @Test
    void cellsAreConvertedToTheDeclaredTypes() {
        Folder folder = Folder.withConfig("""
                questions:
                  seat_count: {type: number}
                  weight: {type: number, decimal: comma}
                  country: {type: text}
                  vip: {type: bool}
                  from_day: {type: date, date_order: mdy}
                  fee: {type: amount, currencies: [USD, EUR]}
                  stay: {type: period}
                  partner: {type: structured, required: false, fields: {name: {type: text}}}
                """);
        Map<String, Object> row = Templates.row(
                "Seat Count|Weight|Country|VIP|From Day|fee.value|fee.currency|Stay|partner.name",
                "007|1.250|NO|N|01/02/2031|9.5|eur|2 Weeks|");
        String template =
                "{{ SeatCount }} {{ weight }} {{ 'set' if country }} {{ vip }} {{ from_day + stay }} {{ fee }} {{ partner is defined }}";
        assertThat(folder.render(template, row)).isEqualTo("7 1250 set False 2031-01-16 €9.50 False");
    }

    @Test
    void amountsAndPeriodsFollowTheLocale() {
        Folder folder = Folder.withConfig("questions: {a: {type: amount}, p: {type: period}, q: {type: period}}")
                .in(Missing.ERROR, "de");
        assertThat(folder.render(
                        "{{ a }}, {{ p }}, {{ q }}",
                        "{a: {value: 1234.5, currency: 'EUR'}, p: '2 years', q: '2031-05-01'}"))
                .isEqualTo("1.234,50 €, 2 Jahre, bis 1. Mai 2031");
    }

    @Test
    void currenciesNeverMixAndAnOpenPeriodHasNoEnd() {
        Folder folder = Folder.withConfig("questions: {a: {type: amount}, b: {type: amount}, p: {type: period}}");
        String record = "{a: '1 EUR', b: '1 USD', p: 'indefinitely'}";
        assertThat(folder.violations("{{ a + b }}", record))
                .singleElement()
                .asString()
                .contains("the currencies differ");
        assertThat(folder.violations("{{ today() + p }}", record))
                .containsExactly("2031-03-09 + \"indefinitely\" is no date");
    }
}
