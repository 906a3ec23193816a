package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FaultsTest {

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {% for a in b %}x => {% for a in b %} is never closed: it needs {% endfor %}
            {% if a %}{% for x in y %}{% endif %} => {% for x in y %} is never closed: it needs {% endfor %} before {% endif %}
            {% if a %}{% else %}{% else %}{% endif %} => it needs {% endif %} before {% else %}
            {% endif %} => {% endif %} belongs to no block
            {% raw %}{{ a }} => it needs {% endraw %}
            {{ a }} {{ b => a tag opens with {{ and is never closed
            {{ a  and {{ b }} => is never closed
            {{ a|uper }} => {{ a|uper }}: unknown filter "uper"; did you mean "upper"?
            {{ a is od }} => unknown test "od"; did you mean "odd"?
            {{ rnage(3) }} => unknown function "rnage"; did you mean "range"?
            {% fro a in b %} => unknown tag "fro"; did you mean "for"?
            {{ first name }} => a name cannot hold a space
            {{ client's name }} and {{ agent's name }} => {{ client's name }}: the quote in 's name is never closed
            {{ (a }} => expected ")", but found the end of the tag
            {{ }} => expected a value
            {% if a %}{% elif %}{% endif %} => {% elif %}: expected a value
            {{ a ? b }} => "?" cannot stand in a tag
            {% break %} => stands outside a loop
            {% for a in b %}{% macro m() %}{% break %}{% endmacro %}{% endfor %} => stands outside a loop
            {% extends 'x' %} => is not supported
            {% include 'x' %} => there is no file "x"
            """)
    void aSyntaxErrorIsFoundBeforeAnyRecord(String template, String message) {
        assertThatThrownBy(() -> Templates.compile(template))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(message)
                .hasMessageContaining("t.txt, line 1");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ 1 / 0 }} => division by zero
            {{ '1' + 1 }} => cannot work out "1" + 1; ~ joins text
            {{ 'a' < 1 }} => cannot compare "a" with 1
            {{ 1.5|round(precison=1) }} => has no argument "precison"; did you mean "precision"?
            {{ 'a'|replace('a') }} => needs its argument "new"
            {{ 'a'|upper(1) }} => too many arguments
            {{ 'a'.uper() }} => has no method "uper"; did you mean "upper"?
            {{ '%d'|format('x') }} => "x" is not a number
            {{ '%s %s' % 1 }} => more places than it is given values
            {% set a, b = [1] %} => cannot unpack 1 values into 2 names
            {% for a in 5 %}{% endfor %} => 5 is not a list
            {% macro m(a) %}{% endmacro %}{{ m(1, 2) }} => too many arguments
            {% macro m() %}{% endmacro %}{{ m }} => call it with ()
            """)
    void aValueThatDoesNotFitIsNamed(String template, String message) {
        assertThat(Templates.failure(template, Map.of()))
                .hasMessageContaining(message)
                .hasMessageContaining("t.txt, line 1");
    }

    @Test
    void aFaultAfterAMacroHasReturnedIsPlacedAtTheCall() {
        assertThat(Templates.failure("{% macro m() %}{{ 1 }}{% endmacro %}\n{{ m() + 1 }}", Map.of()))
                .hasMessageContaining("line 2");
    }

    static Stream<String> runaways() {
        return Stream.of(
                "{% for a in range(9000) %}{% for b in range(9000) %}{% endfor %}{% endfor %}",
                "{% for a in range(1000) %}{{ 'x' * 1000000 }}{% endfor %}",
                "{% for a in range(99999) %}{% set s = range(99999)|sum %}{% endfor %}",
                "{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}",
                "{% for a in [1] recursive %}{{ loop([1]) }}{% endfor %}",
                "{% set l = [1] %}{% for a in l %}{% do l.append(1) %}{% endfor %}",
                "{% set l = [] %}{% do l.append(l) %}{{ l }}",
                "{% set n = namespace(s='x') %}{% for a in range(99) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
                "{% set n = namespace(l=[]) %}{% for a in range(99) %}{% set n.l = [n.l, n.l] %}{% endfor %}{{ n.l }}",
                "{% set n = namespace(x=9) %}{% for a in range(99) %}{% set n.x = n.x * n.x %}{% endfor %}",
                "{{ ('a' * 4000000 ~ 'b') in 'a' * 9000000 }}",
                "{{ ('a' * 9000000).count('a' * 4000000 ~ 'b') }}",
                "{{ (['A' * 9000000] * 9999)|sort }}",
                "{{ 9 ** 999999999 }}",
                "{{ 1e999999999 + 1 }}",
                "{{ 'x' * 99999999999 }}",
                "{{ [0] * 999999999 }}",
                "{{ range(10 ** 12) }}",
                "{{ '%999999999d' % 1 }}",
                "{{ 'x'|center(999999999) }}",
                "{{ 1|round(999999999) }}",
                "{{ " + "(".repeat(500) + "1" + ")".repeat(500) + " }}",
                "{{ " + "1 + ".repeat(20_000) + "1 }}",
                "{% if true %}".repeat(500) + "{% endif %}".repeat(500));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("runaways")
    void aRunawayTemplateMeetsALimit(String template) {
        ProblemException failure = Templates.failure(template, Map.of());
        assertThat(failure.code()).isEqualTo(Code.LIMIT_EXCEEDED);
        assertThat(failure).hasMessageContaining("limit").hasMessageContaining("t.txt");
    }

    @Test
    void theMiddleOfAChainOfComparisonsIsWorkedOutOnce() {
        assertThat(Templates.render("{{ " + "0 < (".repeat(40) + "1" + ") < 2".repeat(40) + " }}", Map.of()))
                .isEqualTo("True");
    }

    @Test
    void aTableOfAHundredThousandRowsIsWithinTheLimits() {
        Map<String, Object> record =
                Map.of("rows", Collections.nCopies(100_000, Templates.json("{a: 'text', b: 2.5}")));
        String row =
                "{{ loop.index }}/{{ rows|length }} {{ r.a|upper }} {% if r.b > 1 %}{{ '%.2f'|format(r.b) }}{% endif %}\n";
        assertThat(Templates.render("{% for r in rows %}" + row + "{% endfor %}{{ rows|sum('b') }}", record))
                .endsWith("100000/100000 TEXT 2.50\n250000.0");
    }
}
