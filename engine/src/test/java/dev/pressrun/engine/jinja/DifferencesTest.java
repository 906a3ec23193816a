package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.problem.Code;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the language departs from Jinja2 on purpose. */
class DifferencesTest {
    private static final Map<String, Object> RECORD = Templates.json(
            "{fee: 4.35, void: null, order: {items: ['a'], keys: 2}, html: '<b>&', day: '2031-01-30', range: 'wide'}");

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ 1.1 + 2.2 }} {{ fee * 100 }} {{ 0.3 - 0.1 == 0.2 }} => 3.3 435.0 True
            {{ 2.5|round }} {{ -2.5|round }} {{ 1.115|round(2) }} {{ 250|round(-2) }} => 3.0 -3.0 1.12 300
            {{ '%.0f %.1f'|format(0.5, 0.25) }} {{ '{:.2f}'.format(8.345) }} => 1 0.3 8.35
            {{ '%.2f'|format(-0.001) }} => 0.00
            {{ 2 / 3 }} {{ (10 / 3 * 3)|int }} {{ 1 / 3 * 3 == 1 }} => 0.6666666666666667 10 True
            {{ 12345678901234567.89 + 0.01 }} => 12345678901234567.9
            [{{ void }}{{ void|upper }}{{ void ~ '' }}{{ '%s'|format(void) }}{{ [void]|join }}] => []
            {% for x in void %}x{% else %}none{% endfor %} {{ void|length }} => none 0
            {{ order.items }} {{ order.keys }} {{ order.items()|length }} => ['a'] 2 2
            {{ html|e }} {{ html|safe }} {{ html|forceescape }} => <b>& <b>& <b>&
            {{ range }} {{ range(2)|list }} => wide [0, 1]
            {{ day.year }} {{ '2031-03-01' - day }} {{ ('2031-03-01' - day).days }} {{ day.weekday() }} => 2031 30 30 3
            {{ “a” ~ ‘it’s’ ~ „b“ ~ "c” ~ « d » }} {{ 5 – 3 }} => ait’sbc d  2
            {{\u00a0fee\u202f|\u200bint }} => 4
            """)
    void itPrints(String template, String expected) {
        assertThat(Templates.render(template, RECORD)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "html.__class__",
                "html.getClass()",
                "html.bytes",
                "order.class",
                "fee.scale()",
                "range(1).size",
                "'{0.class}'.format(fee)"
            })
    void aTemplateReachesNothingOfJava(String expression) {
        assertThat(Templates.failure("{{ " + expression + " }}", RECORD).code())
                .isIn(Code.FIELD_MISSING, Code.VALUE_INVALID);
    }

    @Test
    void chanceFollowsFromTheRecord() {
        String template = "{{ range(1000000)|random }} {{ lipsum(1) }}";
        assertThat(Templates.render(template, Templates.json("{id: 1}")))
                .isEqualTo(Templates.render(template, Templates.json("{id: 1}")))
                .isNotEqualTo(Templates.render(template, Templates.json("{id: 2}")));
    }

    @Test
    void aChangedRowStillMatchesNamesLoosely() {
        Map<String, Object> row = Templates.row("Home.Post Code", "LS1");
        assertThat(Templates.render("{% do home.update(x=1) %}{{ home.post_code }}{{ home.x }}", row))
                .isEqualTo("LS11");
        assertThat(Templates.render("{{ home.x is defined }}", row)).isEqualTo("False");
    }
}
