package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsesTest {

    /** A path with ! is required. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {{ a.b['c'] }}{{ d|upper ~ e.strip() }}{{ range(f)|join }} => a.b.c! d! e! f!
            {{ a|default(b) }}{{ c or d }}{{ e is defined }}{{ f if g else h }}{{ i|upper|default('') }} => a b c d e g f h i
            {% if a %}{{ b }}{% elif c > 1 %}{% endif %}{% if d > 1 %}{% endif %} => a b c d!
            {% for l in lines %}{{ l.sku }}{{ loop.index }}{{ shop }}{% if l.x %}{{ l.y }}{% endif %}{% endfor %} => lines! lines[].sku! shop lines[].x lines[].y
            {% for a in as|sort(attribute='n') %}{% for b in a.bs %}{{ b }}{{ a.m }}{% endfor %}{% endfor %} => as! as[].n as[].bs! as[].bs[]! as[].m
            {% for l in lines if l.ok %}{{ l.a }}{% endfor %}{{ l }} => lines! lines[].ok lines[].a l!
            {% for l in lines %}{% if l.x %}{% continue %}{% endif %}{{ l.a }}{% endfor %}{{ z }} => lines! lines[].x lines[].a z!
            {% for l in lines|default([]) %}{{ l.a }}{% endfor %} => lines lines[].a
            {% set h = client.home %}{{ h.town }}{% set n = 1 %}{{ n }} => client.home client.home.town!
            {% with a = b %}{% endwith %}{{ a }}{% set c %}x{% endset %}{{ c }} => b a!
            {% macro m(p, q=z) %}{{ p.name }}{{ q }}{{ varargs }}{% endmacro %}{{ m(buyer) }} => z buyer buyer.name!
            {% macro m() %}{{ a }}{{ m() }}{% endmacro %} => a
            {{ lines|sum(attribute='qty') }}{{ lines[0].sku }}{{ p.get('nick') }} => lines! lines[].qty lines[].sku p! p.nick
            """)
    void theFieldsOfATemplateAreFound(String template, String expected) {
        assertThat(Templates.compile(template).uses().stream()
                        .map(use -> use.path() + (use.required() ? "!" : ""))
                        .distinct())
                .containsExactly(expected.split(" ", -1));
    }

    @Test
    void aUseSaysHowAndWhereTheFieldIsRead() {
        assertThat(Templates.compile("{% if a %}\n{% for x in b %}{{ x.c }}{% endfor %}{% endif %}")
                        .uses())
                .extracting(use ->
                        use.field() + " " + use.kind() + " " + use.place().position())
                .containsExactly("a CONDITION line 1", "b LIST line 2", "b VALUE line 2");
    }

    @Test
    void aMacroOfTheFolderIsFollowedToo() {
        Library library = Library.standard()
                .withMacros(
                        "{% set gap = ' ' %}{% macro full(p) %}{{ p.first }}{{ gap }}{{ firm }}{% endmacro %}{% macro idle() %}{{ x }}{% endmacro %}",
                        "macros.jinja");
        assertThat(Program.ofText("{{ full(buyer) }}", "t", Delimiters.DEFAULT, library)
                        .uses())
                .extracting(Use::path)
                .containsExactly("buyer", "buyer.first", "firm");
    }

    @Test
    void callsAreListedWithTheirLiteralArguments() {
        CallSite call = Templates.compile("{{ dict('a', b, c=1) }}").calls().get(0);
        assertThat(call.positional()).containsExactly("a", CallSite.COMPUTED);
        assertThat(call.named()).containsExactly(Map.entry("c", 1L));
        assertThat(call.always()).isTrue();
    }
}
