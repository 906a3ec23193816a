package dev.pressrun.engine.docx;

import static dev.pressrun.engine.docx.WordFile.SECTION;
import static dev.pressrun.engine.docx.WordFile.bookmarkEnd;
import static dev.pressrun.engine.docx.WordFile.bookmarkStart;
import static dev.pressrun.engine.docx.WordFile.p;
import static dev.pressrun.engine.docx.WordFile.row;
import static dev.pressrun.engine.docx.WordFile.run;
import static dev.pressrun.engine.docx.WordFile.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagsTest {

    @Test
    void aTagCutByRunsProofingMarksAndBookmarksIsOneTagWithItsFirstFormatting() {
        Outline out = WordFile.of(p(
                        "Hello ",
                        run("<w:b/>", "{"),
                        "<w:proofErr w:type=\"spellStart\"/>",
                        "{ wh",
                        bookmarkStart(1, "b"),
                        "o }",
                        bookmarkEnd(1),
                        "}!"))
                .render("{'who': 'you'}");
        assertThat(out.lines()).containsExactly("Hello you!");
        assertThat(out.xml()).contains(run("<w:b/>", "you"));
    }

    @Test
    void trackedChangesAreAccepted() {
        String deletedMark = "<w:pPr><w:rPr><w:del w:id=\"3\"/></w:rPr></w:pPr>";
        String deletedRow = row("{{ gone }}").replace("<w:tr>", "<w:tr><w:trPr><w:del w:id=\"4\"/></w:trPr>");
        Outline out = WordFile.of(
                        p(deletedMark, "{{ ", "<w:del w:id=\"1\"><w:r><w:delText>old</w:delText></w:r></w:del>"),
                        p("<w:ins w:id=\"2\">" + run("", "fresh }}") + "</w:ins>"),
                        table(1, row("kept"), deletedRow),
                        "end")
                .render("{'fresh': 'new'}");
        assertThat(out.lines()).containsExactly("new", "kept", "end");
        assertThat(out.xml()).doesNotContain("w:ins ", "w:del");
    }

    @Test
    void valuesStayTextAndLoseWhatXmlForbids() {
        Outline out = WordFile.of("{{ v }}").render(Map.of("v", "</w:t>&{{ v }}\u0001\uffff\ud800é€😀"));
        assertThat(out.lines()).containsExactly("</w:t>&{{ v }}é€😀");
    }

    @Test
    void controlCharactersAreBreaksAndOnlyTheLastParagraphEndsTheSection() {
        Outline out = WordFile.of(p("<w:pPr><w:jc w:val=\"right\"/>" + SECTION + "</w:pPr>", "{{ v }}"))
                .render(Map.of("v", "a\r\nb\tc\007d\fe"));
        assertThat(out.lines()).containsExactly("a\nb\tc", "d", "<page>", "<section>e");
        assertThat(out.values("w:jc", "w:val")).containsExactly("right", "right", "right");
    }

    @Test
    void rightToLeftTextGetsRunsOfItsOwn() {
        Outline out = WordFile.of(p(run("<w:b/>", "{{ v }}"))).render(Map.of("v", "Room שלום"));
        assertThat(out.xml()).contains(run("<w:b/>", "Room ") + run("<w:b/><w:bCs/><w:rtl/>", "שלום"));
    }

    @Test
    void theParagraphMarkKeepsItsFormatting() {
        String properties = "<w:pPr><w:rPr><w:sz w:val=\"2\"/></w:rPr></w:pPr>";
        assertThat(WordFile.of(p(properties, "{{ v }}")).render("{'v': ''}").xml())
                .contains("<w:p>" + properties + "</w:p>");
    }

    @Test
    void escapesAndRawBlocksPrintTags() {
        Outline out = WordFile.of(p("{_", run("<w:i/>", "{ a }_} {_% b %_}")), "{%p raw %}", "{{ c }}", "{%p endraw %}")
                .render("{}");
        assertThat(out.lines()).containsExactly("{{ a }} {% b %}", "{{ c }}");
    }

    @Test
    void aVariableMayBeCalledPOrR() {
        assertThat(WordFile.of("{{p}} {{r + 1}} {{p if r else 0}} {{r p}}")
                        .render("{'p': 2, 'r': 3}")
                        .lines())
                .containsExactly("2 4 2 2");
    }

    @Test
    void aMinusTrimsSpacesWithinALineAndJoinsLines() {
        Outline out = WordFile.of("a  {%- if t -%}  b{% endif %}", "one ", "", "{%- if t -%}", " two", "{%- endif %}.")
                .render("{'t': true}");
        assertThat(out.lines()).containsExactly("ab", "one  two.");
    }

    @Test
    void aCommentOrATagMayRunOverParagraphs() {
        Outline out = WordFile.of("a{# one", table(1, row("{{ no }}")), "two #}b", "{{ [1,", "2]|sum }}")
                .render("{}");
        assertThat(out.lines()).containsExactly("ab", "3");
    }

    @Test
    void otherDelimitersLeaveBracesAlone() {
        Outline out = WordFile.of("${v} {{ v }}")
                .using(new DocxOptions(Delimiters.parse("${ }"), false))
                .render("{'v': 1}");
        assertThat(out.lines()).containsExactly("1 {{ v }}");
    }

    @Test
    void aMissingFieldNamesItsPlace() {
        assertThatThrownBy(() -> WordFile.of("x")
                        .withMargin("footer", "one", "Ref {{ acount }}.")
                        .render("{'account': 1}"))
                .hasMessageContaining("did you mean \"account\"")
                .hasMessageContaining("letter.docx, footer, paragraph 2: Ref {{ acount }}.");
    }

    @Test
    void aMissingFieldCanBeMarked() {
        assertThat(WordFile.of("{{ a.b }}").using(Missing.MARK).render("{}").xml())
                .contains("<w:highlight w:val=\"yellow\"/>", "[a.b]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Dear {{ name; the tag {{ name is not closed",
                "{%p for a in b %}; {%p for a in b %} is never closed",
                "{% if a %}{% endfor %}; {% if a %} needs endif before {% endfor %}",
                "{% endif %}; closes nothing",
                "{%tr if a %}{%tr endif %}; stands in none",
                "{% cellbg a %}; stands in none",
                "{{ a|nofilter }}; nofilter"
            })
    void aSyntaxErrorQuotesTheTagAndGivesItsParagraph(String text, String complaint) {
        assertThatThrownBy(() -> WordFile.of("first", text).compile())
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(complaint)
                .hasMessageContaining("letter.docx, body, paragraph 2");
    }

    @Test
    void textThatATagTakesWithItIsWarnedOf() {
        assertThat(WordFile.of("Note: {%p if a %}", "{%p endif %}").compile().warnings())
                .singleElement()
                .asString()
                .contains("the text beside {%p if a %} is never printed");
    }
}
