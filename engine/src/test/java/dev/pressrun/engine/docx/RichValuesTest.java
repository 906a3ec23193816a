package dev.pressrun.engine.docx;

import static dev.pressrun.engine.docx.WordFile.noteReference;
import static dev.pressrun.engine.docx.WordFile.p;
import static dev.pressrun.engine.docx.WordFile.picture;
import static dev.pressrun.engine.docx.WordFile.row;
import static dev.pressrun.engine.docx.WordFile.run;
import static dev.pressrun.engine.docx.WordFile.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.xml.Element;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichValuesTest {

    private static String style(String id, String name, String rest) {
        return "<w:style w:type=\"paragraph\" w:styleId=\"" + id + "\"><w:name w:val=\"" + name + "\"/>" + rest
                + "</w:style>";
    }

    private static String styled(String id, String text) {
        return p("<w:pPr><w:pStyle w:val=\"" + id + "\"/></w:pPr>", text);
    }

    @Test
    void richTextInheritsTheTagsFormattingAndNeedsNoPrefix() {
        Outline out = WordFile.of(p(run("<w:i/><w:sz w:val=\"30\"/>", "{{ v }}")))
                .render(
                        "{'v': {'$type': 'richtext', 'runs': [{'text': 'a', 'color': '#f00', 'bold': true}, {'text': 'b', 'url': 'https://example.org'}]}}");
        assertThat(out.xml()).contains(run("<w:b/><w:bCs/><w:i/><w:color w:val=\"FF0000\"/><w:sz w:val=\"30\"/>", "a"));
        assertThat(out.targets("w:hyperlink", "r:id")).containsExactly("https://example.org");
    }

    @Test
    void aMisspeltMemberIsRefused() {
        assertThatThrownBy(() -> WordFile.of("{{r v }}").render("{'v': {'$type': 'richtext', 'runs': [{'txt': 'a'}]}}"))
                .hasMessageContaining("has no member \"txt\"");
    }

    @Test
    void aValueThatContainsItselfIsRefused() {
        assertThatThrownBy(() -> WordFile.of(
                                "{% set xs = [] %}{% do xs.append({'$type': 'blocks', 'content': xs}) %}{{ blocks(xs) }}")
                        .render("{}"))
                .hasMessageContaining("limit");
    }

    @Test
    void blocksReplaceAnEmptyParagraphAndCutAFullOne() {
        Outline out = WordFile.of(" {{ v }} ", "before {{ v }} after", "{{p nothing }}")
                .render("{'nothing': null, 'v': {'$type': 'blocks', 'content': [{'text': 'x'}]}}");
        assertThat(out.lines()).containsExactly("x", "before ", "x", " after");
    }

    @Test
    void blocksMakeHeadingsListsAndTables() {
        Outline out = WordFile.of("{{p v }}")
                .with("styles", style("Rubrik1", "heading 1", ""))
                .render("""
                {'v': {'$type': 'blocks', 'content': [
                  {'text': 'one', 'heading': 1}, {'text': 'two', 'heading': 2, 'alignment': 'justify'},
                  {'text': 'a', 'numbering': true}, {'text': 'b', 'numbering': true}, {'pageBreak': true}, {'text': 'c', 'numbering': true},
                  {'rows': [{'isHeader': true, 'cells': [{'content': 'tall', 'rowSpan': 2}, {'content': [{'text': 'p'}], 'shading': 'DDDDDD'}]},
                            {'cells': [{'content': 'q'}]}]}]}}""");
        assertThat(out.lines()).containsExactly("one", "two", "a", "b", "<page>", "c", "tall|p", "|q", "");
        assertThat(out.values("w:pStyle", "w:val")).containsExactly("Rubrik1", "Heading2");
        assertThat(out.part("styles").toString()).contains("\"Heading2\"");
        List<String> lists = out.values("w:numId", "w:val");
        assertThat(lists.get(0)).isEqualTo(lists.get(1)).isNotEqualTo(lists.get(2));
        assertThat(out.part("numbering").elements().stream().map(Element::name))
                .containsExactly("w:abstractNum", "w:abstractNum", "w:num", "w:num");
    }

    @Test
    void aSubdocumentBringsItsStylesListsPicturesLinksAndNotes() {
        byte[] terms = WordFile.of(
                        styled("Kop1", "{{ literal }}"),
                        styled("Fine", "small"),
                        p(
                                "<w:pPr><w:numPr><w:numId w:val=\"1\"/></w:numPr></w:pPr>",
                                run("<w14:glow/>", "item"),
                                noteReference(1),
                                picture("img", ""),
                                "<w:hyperlink r:id=\"link\">" + run("", "site") + "</w:hyperlink>"))
                .with(
                        "styles",
                        style("Kop1", "heading 1", "")
                                + style("Fine", "Fine print", "<w:basedOn w:val=\"Kop1\"/>")
                                + style("Idle", "Idle", ""))
                .with(
                        "numbering",
                        "<w:abstractNum w:abstractNumId=\"0\"><w:lvl w:ilvl=\"0\"/></w:abstractNum><w:num w:numId=\"1\"><w:abstractNumId w:val=\"0\"/></w:num>")
                .withNotes("a note")
                .withLink("link", "https://example.org/terms")
                .withPart("img", "image", "word/media/image1.png", "image/png", Pictures.of("png", 4, 4))
                .bytes();
        Outline out = WordFile.of("{{p subdoc('terms.docx') }}", table(1, row("{{ subdoc('terms.docx') }}")), "end")
                .with("styles", style("Heading1", "heading 1", ""))
                .beside("terms.docx", terms)
                .render("{}");
        assertThat(out.lines())
                .containsExactly(
                        "{{ literal }}",
                        "small",
                        "item<note><picture>site",
                        "{{ literal }}/small/item<note><picture>site",
                        "end");
        assertThat(out.values("w:pStyle", "w:val")).containsExactly("Heading1", "Fineprint", "Heading1", "Fineprint");
        assertThat(out.part("styles").toString())
                .contains("<w:basedOn w:val=\"Heading1\"/>")
                .doesNotContain("Idle");
        assertThat(out.values("w:numId", "w:val")).doesNotHaveDuplicates();
        assertThat(out.lines("footnotes")).containsExactly("a note", "a note");
        assertThat(out.targets("w:hyperlink", "r:id")).containsOnly("https://example.org/terms");
    }

    @Test
    void aSubdocumentThatIsNoWordFileIsNamed() {
        assertThatThrownBy(() -> WordFile.of("{{ subdoc('a.docx') }}")
                        .beside("a.docx", new byte[40])
                        .render("{}"))
                .hasMessageContaining("a.docx cannot be inserted");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "{'$type': 'checkbox', 'cheked': true}; has no member \"cheked\"",
                "{'$type': 'richtext', 'runs': ['a'], 'bold': true}; has no member \"bold\"",
                "{'$type': 'barcode', 'text': 'a', 'widht': '9mm'}; has no member \"widht\"",
                "blocks([{none: 1}]); has no member",
                "{'$type': 'chart'}; is not a $type"
            })
    void everyKindOfValueRefusesWhatItDoesNotKnow(String value, String complaint) {
        assertThatThrownBy(() -> WordFile.of("{{ " + value + " }}").render("{}"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void aBarCodeNeedsNoKindAndAParagraphTakesEveryMemberOfARun() {
        Outline out = WordFile.of("{{ code }}", "{{ blocks([{'text': '2', 'superScript': true}]) }}")
                .render("{'code': {'$type': 'barcode', 'text': 'A-1'}}");
        assertThat(out.lines()).containsExactly("<picture>", "2");
        assertThat(out.values("w:vertAlign", "w:val")).containsExactly("superscript");
    }

    @Test
    void runsInsideRichTextKeepItsFormatItsLinkAndTheirText() {
        Outline out = WordFile.of(
                        "{{ richtext(['a', {'text': 'b', 'italic': true}], bold=true) }}",
                        "{{ link('https://example.org', ['c']) }}")
                .withProperties("<dc:title>{{ richtext([richtext('x'), 'y']) }}</dc:title>")
                .render("{}");
        assertThat(out.xml()).contains(run("<w:b/><w:bCs/>", "a"), run("<w:b/><w:bCs/><w:i/><w:iCs/>", "b"));
        assertThat(out.targets("w:hyperlink", "r:id")).containsExactly("https://example.org");
        assertThat(out.parts().xml("docProps/core.xml").text()).isEqualTo("xy");
    }

    @Test
    void aTableOfBlocksStaysApartFromTheTableAfterIt() {
        Outline out = WordFile.of(
                        "{{ blocks([{'rows': [{'cells': [{'content': 'a'}]}]}]) }}", table(1, row("b")), "end")
                .render("{}");
        assertThat(out.lines()).containsExactly("a", "", "b", "end");
    }
}
