package dev.pressrun.engine.jinja;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.ProblemException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagScannerTest {

    private static List<String> tags(String text, Delimiters delimiters) {
        return TagScanner.scan(text, delimiters).stream()
                .map(tag -> tag.kind() + ":" + tag.source())
                .toList();
    }

    @Test
    void aTagKnowsItsBoundsAndItsMarks() {
        assertThat(TagScanner.scan("a{%-p if x -%}b{{r y}}", Delimiters.DEFAULT))
                .containsExactly(
                        new Tag(1, 14, Tag.Kind.STATEMENT, "p if x ", true, true),
                        new Tag(15, 22, Tag.Kind.VALUE, "r y", false, false));
    }

    @Test
    void aClosingSignInQuotesOrBracketsClosesNothing() {
        assertThat(tags("{{ “}}” }}{{ {1: {2: 3}} }}{{ \"a” }} \"{{ b }}\"", Delimiters.DEFAULT))
                .containsExactly("VALUE: “}}” ", "VALUE: {1: {2: 3}} ", "VALUE: \"a” ", "VALUE: b ");
    }

    @Test
    void nothingInARawBlockIsATag() {
        assertThat(tags("{%p raw %}{{ a }}{% endraw x %}{#{%p endraw %}{{ b }}", Delimiters.DEFAULT))
                .containsExactly("COMMENT:p raw ", "COMMENT:p endraw ", "VALUE: b ");
    }

    @Test
    void otherDelimitersLeaveJinjasValueTagsAsText() {
        assertThat(tags("${a} ${ {'k': 1}.k } {{ b }} {% if c %}", Delimiters.parse("${ }")))
                .containsExactly("VALUE:a", "VALUE: {'k': 1}.k ", "STATEMENT: if c ");
        assertThat(tags("[[a[0]]] <% b %>", Delimiters.parse("[[ ]] <% %>")))
                .containsExactly("VALUE:a[0]", "STATEMENT: b ");
        assertThat(tags("«a» <<b>>", Delimiters.parse("« »"))).containsExactly("VALUE:a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<<>>", "a b c", "{% %}"})
    void delimitersThatCannotWorkAreRefused(String pairs) {
        assertThatThrownBy(() -> Delimiters.parse(pairs))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("delimiters");
    }
}
