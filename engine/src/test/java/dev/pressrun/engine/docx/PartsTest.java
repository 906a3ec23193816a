package dev.pressrun.engine.docx;

import static dev.pressrun.engine.docx.WordFile.bookmarkEnd;
import static dev.pressrun.engine.docx.WordFile.bookmarkStart;
import static dev.pressrun.engine.docx.WordFile.field;
import static dev.pressrun.engine.docx.WordFile.fieldMark;
import static dev.pressrun.engine.docx.WordFile.instruction;
import static dev.pressrun.engine.docx.WordFile.noteReference;
import static dev.pressrun.engine.docx.WordFile.p;
import static dev.pressrun.engine.docx.WordFile.run;
import static dev.pressrun.engine.docx.WordFile.textBox;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.Delimiters;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.xml.Element;
import dev.pressrun.engine.xml.Namespaces;
import dev.pressrun.engine.xml.Xml;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
    private static final String ITEMS = "{'xs': ['a', 'b'], 'no': false, 'v': 'A&B c'}";

    private static String link(String text) {
        return "<w:hyperlink r:id=\"link\">" + run("", text) + "</w:hyperlink>";
    }

    private static String control(String properties, String content) {
        return "<w:sdt><w:sdtPr><w:id w:val=\"7\"/>" + properties + "</w:sdtPr><w:sdtContent>" + content
                + "</w:sdtContent></w:sdt>";
    }

    @Test
    void headersFootersTextBoxesAndPropertiesAreFilled() {
        Outline out = WordFile.of(p(textBox("{{ v }}")))
                .withMargin("header", "h {{ v }}")
                .withMargin("footer", "{%p if no %}", "f", "{%p endif %}")
                .withProperties("<dc:title>For {{ v }}</dc:title>")
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("[A&B c][A&B c]");
        assertThat(out.lines("header")).containsExactly("h A&B c");
        assertThat(out.lines("footer")).containsExactly("");
        assertThat(out.parts().xml("docProps/core.xml").text()).isEqualTo("For A&B c");
    }

    @Test
    void notesRepeatAndVanishWithTheirReferences() {
        Outline out = WordFile.of(p(
                        "{% for x in xs %}",
                        noteReference(1), "{% endfor %}{% if no %}", noteReference(2), "{% endif %}"))
                .withNotes("on {{ x }}", "secret")
                .render(ITEMS);
        assertThat(out.lines("footnotes")).containsExactly("on a", "on b");
    }

    @Test
    void whatALoopRepeatsGetsIdsAndNamesOfItsOwn() {
        Outline out = WordFile.of(
                        "{%p for x in xs %}",
                        p(bookmarkStart(1, "mark"), control("", run("", "k")), textBox("t"), bookmarkEnd(1)),
                        "{%p endfor %}")
                .render(ITEMS);
        assertThat(out.values("w:bookmarkStart", "w:name")).containsExactly("mark", "mark_2");
        assertThat(out.values("wp:docPr", "id")).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void aBookmarkOrAFieldWithOneEndInRemovedTextIsClosed() {
        Outline out = WordFile.of(
                        p(
                                bookmarkStart(1, "m"),
                                fieldMark("begin"),
                                instruction("PAGE"),
                                fieldMark("separate"),
                                "1{% if no %}",
                                fieldMark("end"),
                                bookmarkEnd(1),
                                "{% endif %}"),
                        "after")
                .render(ITEMS);
        assertThat(out.root().descendants("w:p").get(0).toString()).contains("bookmarkEnd", "\"end\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "https://example.org/a%20b?q=%7b%7b%20v%20%7d%7d; A&B c/é; https://example.org/a%20b?q=A%26B%20c%2F%C3%A9",
                "%7b%7b%20v%7Clower%20%7d%7d; https://EXAMPLE.org/?a=1&b=x y; https://example.org/?a=1&b=x%20y",
                "http://{{v}}; https://example.org/x; https://example.org/x",
                "mailto:{{ v }}; desk@example.org?cc=x; mailto:desk@example.org%3Fcc%3Dx",
                "http://%7b%7bv%7d%7d; www.example.org/a?b=1; http://www.example.org/a?b=1",
                "https://example.org/%7b%25%20if%20v%20%25%7dyes%7b%25%20endif%20%25%7d; 1; https://example.org/yes"
            })
    void aValueInAnAddressIsEncodedUnlessItIsTheAddress(String address, String value, String expected) {
        Outline out = WordFile.of(p(link("go"))).withLink("link", address).render(Map.of("v", value));
        assertThat(out.targets("w:hyperlink", "r:id")).containsExactly(expected);
        assertThat(out.parts().relationships(out.parts().main())).hasSize(1);
    }

    @Test
    void anAddressFromARecordCannotLeadToAFile() {
        assertThatThrownBy(() ->
                        WordFile.of(p(link("go"))).withLink("link", "{{ v }}").render(Map.of("v", "file:///a.txt")))
                .hasMessageContaining("is not a link's address");
    }

    @Test
    void eachTurnOfALoopHasItsOwnAddress() {
        Outline out = WordFile.of(p("{% for x in xs %}", link("go"), "{% endfor %}"))
                .withLink("link", "https://example.org/{{x}}")
                .render(ITEMS);
        assertThat(out.targets("w:hyperlink", "r:id"))
                .containsExactly("https://example.org/a", "https://example.org/b");
    }

    @Test
    void aValueInAFieldsInstructionCannotAddASwitch() {
        Outline out = WordFile.of(
                        p(field("HYPERLINK \"https://example.org/?q={{ v }}\"", "go"), field("XE \"{{ v }}\"", "")))
                .render(Map.of("v", "a\" \\t"));
        assertThat(out.root().descendants("w:instrText").stream().map(Element::text))
                .containsExactly("HYPERLINK \"https://example.org/?q=a%22%20%5Ct\"", "XE \"a\\\" \\\\t\"");
    }

    @Test
    void aFilledControlIsNoLongerBound() {
        Outline out = WordFile.of(p(control("<w:showingPlcHdr/><w:dataBinding w:xpath=\"/a\"/>", run("", "{{ v }}"))))
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("A&B c");
        assertThat(out.xml()).contains("<w:sdt>").doesNotContain("dataBinding", "showingPlcHdr");
    }

    @Test
    void aCheckBoxIsTickedByItsTag() {
        String box = control(
                "<w:tag w:val=\"{{ x == 'b' }}\"/><w14:checkbox><w14:checked w14:val=\"0\"/></w14:checkbox>",
                run("", "☐"));
        Outline out = WordFile.of(p("{% for x in xs %}", box, "{% endfor %}{{ checkbox(v) }}{{ checkbox(absent) }}"))
                .render(ITEMS);
        assertThat(out.lines()).containsExactly("☐☒☒☐");
        assertThat(out.values("w14:checked", "w14:val")).containsExactly("0", "1", "1", "0");
    }

    @Test
    void unknownMarkupIsKept() {
        String foreign = "<x:odd xmlns:x=\"urn:x\" x:k=\"1\">text</x:odd>";
        assertThat(WordFile.of("<w:p>" + foreign + run("", "{{ v }}") + "</w:p>")
                        .render(ITEMS)
                        .xml())
                .contains(foreign);
    }

    @Test
    void prefixesAndStrictNamespacesMakeNoDifference() {
        OpcPackage odd = OpcPackage.read(WordFile.of("{{ 1 + 1 }}").bytes());
        String xml = odd.xml(odd.main()).toString().replace("w:", "ns0:").replace("xmlns:w=", "xmlns:ns0=");
        odd.put(
                odd.main(),
                xml.replace(Namespaces.uri("w"), "http://purl.oclc.org/ooxml/wordprocessingml/main")
                        .getBytes(UTF_8));
        DocxTemplate template =
                DocxTemplate.compile(odd.toBytes(), "odd.docx", Assets.NONE, DocxOptions.DEFAULT, Library.standard());
        Environment environment = new Environment(Missing.ERROR, Locale.US, ZonedDateTime.now(ZoneOffset.UTC));
        assertThat(Outline.of(template.render(new Render(Map.of(), environment)))
                        .lines())
                .containsExactly("2");
    }

    @Test
    void macrosAreLeftOut() {
        Outline out = WordFile.of("x")
                .withPart(
                        "vba", "vbaProject", "word/vbaProject.bin", "application/vnd.ms-office.vbaProject", new byte[3])
                .render(ITEMS);
        assertThat(out.parts().names()).containsExactly("word/main.xml");
    }

    @Test
    void authorsAndCommentsCanBeStripped() {
        WordFile file = WordFile.of(p(
                        "<w:commentRangeStart w:id=\"0\"/>",
                        "x",
                        "<w:commentRangeEnd w:id=\"0\"/>",
                        "<w:r><w:commentReference w:id=\"0\"/></w:r>"))
                .with("comments", "<w:comment w:id=\"0\" w:author=\"Drafter\"/>")
                .withProperties("<dc:title>Kept</dc:title><dc:creator>Drafter</dc:creator>");
        assertThat(file.render(ITEMS).xml()).contains("commentRangeStart", "commentRangeEnd", "commentReference");
        Outline out = file.using(new DocxOptions(Delimiters.DEFAULT, true)).render(ITEMS);
        assertThat(out.parts().entries().values())
                .noneMatch(entry -> new String(entry, UTF_8).matches("(?s).*(Drafter|comment).*"));
        assertThat(out.parts().xml("docProps/core.xml").text()).isEqualTo("Kept");
    }

    @Test
    void aDocumentTypeDeclarationIsRefused() {
        byte[] xml = "<!DOCTYPE a [<!ENTITY e \"x\">]><a>&e;</a>".getBytes(UTF_8);
        assertThatThrownBy(() -> Xml.parse(xml, "part.xml"))
                .hasMessageContaining("part.xml has a document type declaration");
    }
}
