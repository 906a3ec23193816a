package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MissingFieldsTest {
    private static final Map<String, Object> RECORD =
            Templates.json("{surname: 'Oke', home: {town: 'Hull'}, rows: [{qty: 1}, {}]}");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{ gone }}",
                "{{ gone|upper|trim }}",
                "{{ gone|length }}",
                "{{ gone|int }}",
                "{{ gone + 1 }}",
                "{{ -gone }}",
                "{{ 'a' ~ gone }}",
                "{{ gone.a.b }}",
                "{{ gone[0] }}",
                "{{ gone[1:] }}",
                "{{ gone.strip() }}",
                "{{ home[gone] }}",
                "{{ home.get(gone) }}",
                "{{ '%s'|format(gone) }}",
                "{{ '%s %s' % (1, gone) }}",
                "{{ '{}'.format(gone) }}",
                "{{ [surname, gone]|join }}",
                "{{ [gone] }}",
                "{{ surname|replace('O', gone) }}",
                "{{ surname and gone }}",
                "{{ other|default(gone) }}",
                "{{ gone|format_number }}",
                "{% set x = gone %}{{ x }}",
                "{% for x in gone %}{% endfor %}",
                "{% for x in gone|sort %}{% endfor %}",
                "{% for k, v in gone.items() %}{% endfor %}",
                "{% macro m(x) %}{{ x }}{% endmacro %}{{ m(gone) }}",
                "{% set x %}{{ gone }}{% endset %}",
                "{% if gone > 5 %}{% endif %}",
                "{{ rows|sort(attribute='gone') }}",
                "{{ rows|sum('gone') }}",
                "{{ rows|map(attribute='gone')|join }}"
            })
    void whatIsMadeFromAMissingFieldFailsTheRecord(String template) {
        ProblemException failure = Templates.failure(template, RECORD);
        assertThat(failure.code()).isEqualTo(Code.FIELD_MISSING);
        assertThat(failure).hasMessageContaining("\"gone\" is not in the data");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gone",
                "gone.a.b",
                "gone|upper",
                "gone == 1",
                "gone is odd",
                "gone and gone > 1",
                "gone in [1]",
                "home.items"
            })
    void aConditionOnAMissingFieldIsFalse(String condition) {
        assertThat(Templates.render("{% if " + condition + " %}yes{% else %}no{% endif %}", RECORD))
                .isEqualTo("no");
    }

    @Test
    void theMessageSuggestsTheNearestNameAndGivesThePlace() {
        assertThat(Templates.failure("Hello\nDear {{ surnmae }},", RECORD))
                .hasMessage(
                        "\"surnmae\" is not in the data; did you mean \"surname\"?\n  t.txt, line 2: Dear {{ surnmae }},");
        assertThat(Templates.failure("{{ home.twon }}", RECORD))
                .hasMessageStartingWith("\"home.twon\" is not in the data; did you mean \"town\"?");
        assertThat(Templates.failure("{% for row in rows %}{{ rwo.qty }}{% endfor %}", RECORD))
                .hasMessageContaining("did you mean \"row");
        assertThat(Templates.failure("{{ invoice }}", RECORD)).hasMessageNotContaining("did you mean");
    }

    @Test
    void missingFieldsCanBeLeftEmptyOrMarked() {
        String template =
                "[{{ gone.a }}|{{ 'to ' ~ gone }}|{{ gone + 1 }}|{{ [surname, gone]|join('-') }}{% for x in gone %}x{% endfor %}]";
        assertThat(Templates.render(template, RECORD, Missing.EMPTY)).isEqualTo("[|to ||Oke-]");
        assertThat(Templates.render(template, RECORD, Missing.MARK)).isEqualTo("[«gone.a»|«gone»|«gone»|Oke-«gone»]");
    }

    @Test
    void textJoinedAroundAnEmptyFieldKeepsItsCells() {
        assertThat(Templates.render(
                        "{{ first + ' ' + middle + suffix + last }}",
                        Templates.row("first|last", "Ada|Berg"),
                        Missing.EMPTY))
                .isEqualTo("Ada Berg");
    }
}
