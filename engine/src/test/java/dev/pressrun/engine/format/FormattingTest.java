package dev.pressrun.engine.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.jinja.Templates;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormattingTest {
    private static final Map<String, Object> RECORD = Templates.json(
            "{n: 1234567.505, d: '2031-03-02', t: '2031-03-02T17:04:09-05:00', fee: {value: 9.5, currency: 'GBP'}, void: null, names: ['Al', 'Bo', 'Cy']}");

    /** Every kind of space is shown as a plain one. */
    private static String render(String locale, String template) {
        Environment environment = new Environment(Missing.ERROR, Locales.parse(locale), Templates.NOW);
        return Templates.compile(template).text(new Render(RECORD, environment)).replaceAll("\\h", " ");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            en => {{ n|format_number }} {{ n|format_number(2) }} {{ 2.0|format_number }} {{ (2 / 3)|format_number }} => 1,234,567.505 1,234,567.51 2 0.6666666666666667
            sv => {{ 2.50|format_number }} {{ n|format_number(0) }} {{ n|format_number(1, grouping=false) }} => 2,5 1 234 568 1234567,5
            en-IN => {{ n|format_number(0) }} {{ n|format_number(0, locale='de_DE') }} {{ -0.001|format_number(2) }} => 12,34,568 1.234.568 0.00
            en => {{ 0.125|format_percent }} {{ 0.125|format_percent(0) }} {{ 0.07|format_percent(locale='fr') }} => 12.5% 13% 7 %
            en => {{ 500|format_amount('EUR') }} {{ -5.005|format_amount('usd') }} {{ 999.5|format_amount('JPY') }} {{ fee|format_amount }} => €500.00 -$5.01 ¥1,000 £9.50
            de => {{ n|format_amount('EUR') }} / {{ 1000|format_amount('SEK', 0, 'sv') }} / {{ 7|format_amount }} => 1.234.567,51 € / 1 000 kr / 7,00
            en => {{ d|format_date }} / {{ d|format_date('short') }} / {{ d|format_date('full', 'de') }} => March 2, 2031 / 3/2/31 / Sonntag, 2. März 2031
            en-GB => {{ d|format_date('d MMM y') }} / {{ d|format_date('::yMMMM', 'ja') }} / {{ d|format_date('%d.%m.') }} => 2 Mar 2031 / 2031年3月 / 02.03.
            en => {{ t|format_time('short') }} / {{ t|format_datetime }} / {{ d|format_datetime }} => 5:04 PM / Mar 2, 2031, 5:04:09 PM / Mar 2, 2031
            en => {{ '1066-10-14'|format_date }} / {{ t|format_time('HH:mm xxx') }} => October 14, 1066 / 17:04 -05:00
            en => {{ t|strftime('%a %A %b %B %-d %e %d %j %y %I:%M:%S %p %z %U %W %V %G %u %w %% %^b') }} => Sun Sunday Mar March 2  2 02 061 31 05:04:09 PM -0500 09 08 09 2031 7 0 % MAR
            pl => {{ d|strftime('%-d %B %Y') }} / {{ d|strftime('%OB') }} / {{ d.strftime('%A') }} / {{ '{:%d.%m}'.format(d) }} => 2 marca 2031 / marzec / niedziela / 02.03
            en => {{ today() }} {{ now()|strftime('%H:%M') }} {{ '2031-01-31'|date_add(months=1) }} {{ d|date_add(-2) }} => 2031-03-09 14:05 2031-02-28 2031-02-28
            en => {{ 121|cardinal }} / {{ 1.5|cardinal }} / {{ 22|ordinal }} / {{ 22|ordinal(digits=true) }} / {{ 30|doublet }} => one hundred twenty-one / one point five / twenty-second / 22nd / thirty (30)
            de => {{ 1021|cardinal }} {{ 3|ordinal }} {{ 3|ordinal(true) }} => eintausendeinundzwanzig dritte 3.
            fr => {{ 21|cardinal('feminine') }} {{ 1|ordinal }} {{ 1|ordinal(true, 'feminine') }} {{ 2|cardinal(locale='nb') }} => vingt-et-une premier 1re to
            en => {{ 1994|roman }} {{ 4|roman(lower=true) }} {{ 26|alpha }} {{ 28|alpha }} => MCMXCIV iv Z AB
            en => {{ names|itemize }} / {{ names[:2]|itemize('or') }} / {{ names|itemize(locale='de') }} / {{ names|itemize('&') }} => Al, Bo, and Cy / Al or Bo / Al, Bo und Cy / Al, Bo & Cy
            en => {{ 'day'|plural(1) }} {{ 'day'|plural(0) }} {{ 2|plural('box') }} {{ names|plural('is', 'are') }} => day days boxes are
            en => {{ ['Party', 'PARTY', 'NDA', 'child', 'power of attorney', 'basis', 'chairman', 'staff']|map('plural')|join(', ') }} => Parties, PARTIES, NDAs, children, powers of attorney, bases, chairmen, staff
            pl => {% for k in [1, 3, 5] %}{{ 'plik'|plural(k, few='pliki', many='plików') }},{% endfor %} => plik,pliki,plików,
            en => {{ ['hour', 'user', 'NDA', 'item', 'euro', '18-month term', 'unpaid fee']|map('indefinite')|join(', ') }} => an hour, a user, an NDA, an item, a euro, an 18-month term, an unpaid fee
            en => {{ 'Buyer'|definite|possessive }} {{ 'Buyers'|possessive }} {{ 'months'|period_unit_name('de') }} => the Buyer's Buyers' Monate
            en => [{{ void|format_number }}{{ ''|format_date }}{{ void|cardinal }}] => []
            """)
    void valuesAreWrittenAsTheLocaleWritesThem(String locale, String template, String expected) {
        assertThat(render(locale, template)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ 'many'|format_number }} => "many" is not a number
            {{ '02/03/2031'|format_date }} => is not a date
            {{ 1|format_amount('EURO') }} => "EURO" is not a currency code
            {{ fee|format_amount('USD') }} => cannot show an amount in GBP as USD
            {{ 1|format_number(locale='German') }} => "German" is not a locale
            {{ 1|format_number(locale='zzz') }} => no formats are known for the locale "zzz"
            {{ 1|cardinal(locale='yo') }} => cannot be put in words
            {{ 1|cardinal('plaid', 'fr') }} => its forms are feminine, masculine
            {{ 'Tag'|plural(2, locale='de') }} => only English plurals
            {{ d|strftime('%Q') }} => %Q is not a code
            {{ 0|roman }} => from 1 to 3999
            """)
    void whatCannotBeFormattedIsNamed(String template, String message) {
        assertThatThrownBy(() -> render("en", template))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCellIsFormattedAsTheNumberOrDateThatItHolds() {
        assertThat(Templates.render(
                        "{{ sum|format_amount('USD') }} {{ due|format_date }}",
                        Templates.row("sum|due", "1.234,50|31.01.2031")))
                .isEqualTo("$1,234.50 January 31, 2031");
    }

    @Test
    void nothingDependsOnTheMachinesLocaleOrZone() {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Honolulu"));
        try {
            assertThat(
                            render(
                                    "en-NZ",
                                    "{{ d|format_date }} {{ n|format_number(1) }} {{ '%.1f'|format(n) }} {{ t|strftime('%H') }} {{ now() }} {{ 3|ordinal(true, locale='yo') }}"))
                    .isEqualTo("2 March 2031 1,234,567.5 1234567.5 17 2031-03-09 14:05:00+01:00 3.");
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DD/MM/yyyy", "YYYY-MM-dd", "dd/mm/yyyy"})
    void aDateFormatInAnotherToolsCodesIsRefused(String pattern) {
        assertThatThrownBy(() -> render("en", "{{ d|format_date('" + pattern + "') }}"))
                .hasMessageContaining("dd/MM/yyyy");
    }

    @Test
    void thoseCodesStillServeWhereTheyAreMeant() {
        assertThat(render("de", "{{ t|format_date(\"YYYY-'W'ww, D, d H:mm\") }}"))
                .isEqualTo("2031-W09, 61, 2 17:04");
    }
}
