package dev.pressrun.engine.docx;

import static dev.pressrun.engine.docx.WordFile.SECTION;
import static dev.pressrun.engine.docx.WordFile.blocks;
import static dev.pressrun.engine.docx.WordFile.fieldMark;
import static dev.pressrun.engine.docx.WordFile.instruction;
import static dev.pressrun.engine.docx.WordFile.p;
import static dev.pressrun.engine.docx.WordFile.row;
import static dev.pressrun.engine.docx.WordFile.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.ProblemException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockTagsTest {
    private static final String ITEMS = "{'xs': ['a', 'b'], 'no': false, 'yes': true, 'empty': []}";

    @ParameterizedTest
    @ValueSource(strings = {"p", ""})
    void tagsAloneInTheirParagraphsLeaveNoBlankLines(String prefix) {
        Outline out = WordFile.of("{%" + prefix + " for x in xs %}", "{{ x }}", " {%" + prefix + " endfor %} ", "end")
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("a", "b", "end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr", ""})
    void tagsAloneInTheirRowsRepeatTheRowsBetween(String prefix) {
        String table = table(
                2,
                row("{%" + prefix + " for x in xs %}", ""),
                row("{{ x }}", "-"),
                row("", "{%" + prefix + " endfor %}"));
        assertThat(WordFile.of(table, "end").render(ITEMS).lines()).containsExactly("a|-", "b|-", "end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr", ""})
    void tagsAtBothEndsOfARowRepeatIt(String prefix) {
        String table = table(2, row("{%" + prefix + " for x in xs %}{{ x }}", "-{%" + prefix + " endfor %}"));
        assertThat(WordFile.of(table, "end").render(ITEMS).lines()).containsExactly("a|-", "b|-", "end");
    }

    @Test
    void aBlockFromInsideOneParagraphToInsideAnotherJoinsThemWhenSkipped() {
        assertThat(WordFile.of("a{% if no %}b", "c{% endif %}d").render(ITEMS).lines())
                .containsExactly("ad");
        assertThat(WordFile.of("a{% if yes %}b", "c{% endif %}d").render(ITEMS).lines())
                .containsExactly("ab", "cd");
    }

    @Test
    void aBlockCannotCrossTheEdgeOfATable() {
        assertThatThrownBy(() -> WordFile.of("{% if no %}", table(1, row("x{% endif %}")))
                        .compile())
                .hasMessageContaining(
                        "{% if no %} and {% endif %} (body, paragraph 2) must both stand inside the table");
    }

    @Test
    void continueInTheMiddleOfAParagraphEndsIt() {
        Outline out = WordFile.of(
                        "{%p for x in xs %}", "{{ x }}{% if loop.first %}{% continue %}{% endif %}!", "{%p endfor %}")
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("a", "b!");
    }

    @Test
    void anEmptiedCellKeepsAParagraphAndAnEmptiedTableGoes() {
        Outline out = WordFile.of(
                        table(2, row("k", blocks("{%p for x in empty %}", "{{ x }}", "{%p endfor %}"))),
                        "mid",
                        table(1, row("{%tr if no %}"), row("x"), row("{%tr endif %}")))
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("k|", "mid");
    }

    @Test
    void plainTagsBetweenTablesKeepThemApart() {
        Outline out = WordFile.of("{% for x in xs %}", table(1, row("{{ x }}")), "{% endfor %}", "end")
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("a", "", "b", "end");
    }

    @Test
    void aSectionBreakOnATagsParagraphStandsOnce() {
        String section = "<w:pPr>" + SECTION + "</w:pPr>";
        Outline out = WordFile.of(
                        p(section, "{%p if no %}"),
                        "x",
                        "{%p endif %}",
                        "{%p for x in xs %}",
                        "{{ x }}",
                        p(section, "{%p endfor %}"),
                        "end")
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("<section>", "a", "b", "<section>", "end");
    }

    @Test
    void theEndOfATableOfContentsOnATagsParagraphSurvives() {
        Outline out = WordFile.of(
                        p(fieldMark("begin"), instruction("TOC"), fieldMark("separate"), "entry"),
                        p(fieldMark("end"), "{%p if no %}"),
                        "x",
                        "{%p endif %}",
                        "end")
                .render(ITEMS);
        assertThat(out.root().descendants("w:p").get(1).toString()).contains("\"end\"");
    }

    @Test
    void repeatedCellsShareTheTablesWidth() {
        Outline out = WordFile.of(
                        table(
                                3,
                                row("{% colspan xs|length %}{% cellbg '#fc0' %}head"),
                                row("{%tc for x in xs %}", "{{ x }}", "{%tc endfor %}")),
                        "")
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("head", "a|b", "");
        assertThat(out.values("w:gridCol", "w:w")).containsExactly("3000", "3000");
        assertThat(out.values("w:tcW", "w:w")).containsExactly("6000", "3000", "3000");
        assertThat(out.values("w:shd", "w:fill")).containsExactly("FFCC00");
    }

    @Test
    void cellsMergeDownAndAcrossALoop() {
        Outline out = WordFile.of(
                        table(
                                3,
                                row("{%tc for x in xs %}", "{% hm %}wide", "{%tc endfor %}"),
                                row("{%tr for x in xs %}"),
                                row("tall{% vm %}", "{{ x }}"),
                                row("{%tr endfor %}")),
                        "")
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("wide", "tall|a", "|b", "");
        assertThat(out.values("w:gridSpan", "w:val")).containsExactly("2");
        assertThat(out.values("w:vMerge", "w:val")).containsExactly("restart", "continue");
    }

    @Test
    void aColourCannotCarryMarkup() {
        assertThatThrownBy(() -> WordFile.of(table(1, row("{% cellbg c %}x"))).render(Map.of("c", "\"/><x")))
                .hasMessageContaining("is not a colour");
    }

    @Test
    void aMacroOfParagraphsCanBeCalledInACell() {
        Outline out = WordFile.of(
                        "{%p macro two(x) %}",
                        "first", "{{ x }}", "{%p endmacro %}", table(2, row("{{ two('q') }}", "r")), "end")
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("first/q|r", "end");
    }

    @Test
    void aFilterBlockReachesParagraphsWithoutTags() {
        assertThat(WordFile.of("{% filter upper %}", "one", "two", "{% endfilter %}")
                        .render(ITEMS)
                        .lines())
                .containsExactly("ONE", "TWO");
    }

    @Test
    void aLongTableIsWrittenWhole() {
        Outline out = WordFile.of(
                        table(1, row("{%tr for n in range(5000) %}"), row("{{ n }}"), row("{%tr endfor %}")), "end")
                .render("{}");
        assertThat(out.lines()).hasSize(5001).startsWith("0").endsWith("4999", "end");
    }

    @Test
    void outputPastTheLimitIsRefused() {
        WordFile endless = WordFile.of("{% for n in range(9999) %}" + "x".repeat(10_000) + "{% endfor %}");
        assertThatThrownBy(() -> endless.render("{}"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("limit");
    }
}
