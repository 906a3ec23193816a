package dev.pressrun.engine.fields;

import static dev.pressrun.engine.docx.WordFile.fieldMark;
import static dev.pressrun.engine.docx.WordFile.instruction;
import static dev.pressrun.engine.docx.WordFile.p;
import static dev.pressrun.engine.docx.WordFile.row;
import static dev.pressrun.engine.docx.WordFile.run;
import static dev.pressrun.engine.docx.WordFile.table;
import static dev.pressrun.engine.fields.Codes.merged;
import static dev.pressrun.engine.fields.Codes.paragraphs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.docx.DocxOptions;
import dev.pressrun.engine.docx.DocxTemplate;
import dev.pressrun.engine.docx.Outline;
import dev.pressrun.engine.docx.WordFile;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Element;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeFieldsTest {

    @Test
    void fieldsAreFilledInEveryPartBesideTags() {
        String simple =
                "<w:fldSimple w:instr=\" MERGEFIELD &quot;first name&quot; \">" + run("", "«x»") + "</w:fldSimple>";
        Outline letter = WordFile.of(
                        p(simple, " {{ First_Name }}", WordFile.noteReference(1), WordFile.textBox(p(simple))),
                        paragraphs("{MERGEFIELD Home.Town}"))
                .withMargin("header", p(simple))
                .withNotes(p(simple))
                .render("{'First_Name': '<Ada> {{ x }}', 'home': {'town': 'Bern'}}");

        assertThat(letter.lines())
                .containsExactly("<Ada> {{ x }} <Ada> {{ x }}<note>[<Ada> {{ x }}][<Ada> {{ x }}]", "Bern");
        assertThat(letter.lines("header")).isEqualTo(letter.lines("footnotes")).containsExactly("<Ada> {{ x }}");
        assertThat(letter.xml()).doesNotContain("fld");
    }

    @ParameterizedTest
    @CsvSource({"\\* MERGEFORMAT,w:i", "\\* CHARFORMAT,w:b", "'',w:b"})
    void theValueLooksLikeTheOldResultOrLikeTheCode(String switches, String property) {
        String code = instruction("MERGEFIELD v " + switches).replace("<w:r>", "<w:r><w:rPr><w:b/></w:rPr>");

        Outline letter = WordFile.of(
                        p(fieldMark("begin"), code, fieldMark("separate"), run("<w:i/>", "old"), fieldMark("end")))
                .render("{'v': 'x'}");

        assertThat(letter.xml()).contains("<w:rPr><" + property + "/></w:rPr>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9|< 10|y",
                "9|>10|n",
                "10.0|= \"10\"|y",
                "1,250.00|>= 1250|y",
                "apple|< \"pear\"|y",
                "Yes|= yes|n",
                "''|= \"\"|y",
                "''|> 0|n",
                "New York|= \"New York\"|y",
                "90210|= \"90???\"|y",
                "Smithson|<> \"S*son\"|n",
                "a = a|= b|n",
                "2027-03-04|< \"2027-10-01\"|y",
                "2027-10-04 09:00|> \"5 March 2027\"|y",
                "31/01/1999|< {DATE}|y",
                "13/01/2999|< {DATE}|n",
                "9:30|< \"10:00\"|y"
            })
    void ifComparesNumbersAsNumbersAndTextAsText(String value, String test, String expected) {
        assertThat(merged("{IF {MERGEFIELD v} " + test + " y n}", "{'v': '" + value + "'}"))
                .isEqualTo(expected);
    }

    @Test
    void dataCannotActAsAQuoteOrAWildcard() {
        assertThat(merged(
                        "{IF \"{MERGEFIELD a}\" = \"{MERGEFIELD b}\" \"same\" \"\\\"{MERGEFIELD a}\\\"\"}",
                        "{'a': 'x\" \"y', 'b': '*'}"))
                .isEqualTo("\"x\" \"y\"");
    }

    @Test
    void ifsNestAndSpanParagraphs() {
        String code = "Start {IF {MERGEFIELD n} = 1 \"one¶line\"¶\"{IF {MERGEFIELD n} = 2 \"two\"}\"} end¶Last";

        assertThat(Stream.of(1, 2, 3).map(n -> merged(code, "{'n': " + n + "}")))
                .containsExactly("Start one¶line end¶Last", "Start two end¶Last", "Start  end¶Last");
    }

    @Test
    void aBranchKeepsItsTableAndTheOldResultLosesItsOwn() {
        WordFile letter = WordFile.of(
                p(
                        fieldMark("begin"),
                        instruction("IF "),
                        WordFile.field("MERGEFIELD n", ""),
                        instruction(" = 1 \"Due:")),
                table(1, row(p(instruction("cell")))),
                p(instruction("Thanks\" \"Nothing\""), fieldMark("separate"), "Due:"),
                table(1, row("old")),
                p("Thanks", fieldMark("end"), "."));

        assertThat(letter.render("{'n': 1}").lines()).containsExactly("Due:", "cell", "Thanks.");
        assertThat(letter.render("{'n': 2}").lines()).containsExactly("Nothing.");
    }

    @Test
    void aParagraphOfEmptyFieldsIsDroppedUnlessTheAuthorTurnedThatOff() {
        String address = "{MERGEFIELD a} {MERGEFIELD b}¶¶c/o {MERGEFIELD a}¶{IF {MERGEFIELD a} = x y}¶End";
        String setting = "<w:mailMerge><w:doNotSuppressBlankLines/></w:mailMerge>";

        assertThat(merged(address, "{'a': '', 'b': null}")).isEqualTo("¶c/o ¶End");
        assertThat(Codes.letter(address)
                        .with("settings", setting)
                        .render("{'a': '', 'b': null}")
                        .lines())
                .hasSize(5);
    }

    @Test
    void otherFieldsStayFieldsAndTakeMergedValuesAsText() {
        Outline letter = Codes.letter(
                        "{DATE}{IF {MERGEFIELD v} <> 1 \"p. {PAGE}\"}¶{IF {PAGE} = 1 {MERGEFIELD v}}¶{HYPERLINK \"https://example.org/?q={MERGEFIELD v}\"}")
                .render("{'v': 'a\" \\\\x'}");

        assertThat(letter.lines()).containsExactly("oldp. old", "old", "old");
        assertThat(letter.root().descendants("w:instrText").stream()
                        .map(Element::text)
                        .collect(Collectors.joining()))
                .isEqualTo("DATEPAGEIF PAGEold = 1 \"a\\\" \\\\x\"HYPERLINK \"https://example.org/?q=a%22%20%5Cx\"");
    }

    @Test
    void aRegionRepeatsRowsParagraphsOrText() {
        String rows = table(
                2,
                row(
                        paragraphs("{MERGEFIELD TableStart:Items}{MERGEFIELD Name}"),
                        paragraphs(
                                "{MERGEFIELD TableStart:tags}#{MERGEFIELD tag}{MERGEFIELD TableEnd:tags}.{MERGEFIELD TableEnd:Items}")));
        String list = paragraphs(
                "{MERGEFIELD TableStart:items}¶{MERGEFIELD name} for {MERGEFIELD owner}¶{MERGEFIELD TableEnd:items}");

        assertThat(WordFile.of(rows, list)
                        .render(
                                "{'owner': 'Ada', 'items': [{'name': 'a', 'tags': [{'tag': 1}, {'tag': 2}]}, {'name': 'b', 'tags': []}]}")
                        .lines())
                .containsExactly("a|#1#2.", "b|.", "a for Ada", "b for Ada");
    }

    @Test
    void formulasAndVariablesAreWorkedOut() {
        assertThat(merged(
                        "{SET net {= {MERGEFIELD a} * (1 + 10%) - -1}}{REF net \\# 0.000} {= ROUND(net / 3, 1)} {IF {= AND({COMPARE {MERGEFIELD a} > 5}, net < 20)} = 1 mid}",
                        "{'a': 10}"))
                .isEqualTo("12.000 4 mid");
    }

    @Test
    void aGreetingFallsBackWhereThereIsNoName() {
        String greeting =
                "{GREETINGLINE \\f \"<<_BEFORE_ Dear >><<_TITLE0_ >><<_LAST0_>>¶<<_AFTER_ ,>>\" \\l 1033 \\e \"Dear member,\"}";

        assertThat(merged(greeting, "{'Title': 'Dr', 'Surname': 'Berg'}")).isEqualTo("Dear Dr Berg,");
        assertThat(merged(greeting, "{'Title': 'Dr', 'last_name': ''}")).isEqualTo("Dear member,");
        assertThatThrownBy(() -> merged(greeting, "{'who': 'Berg'}")).hasMessageContaining("Match Fields");
    }

    @Test
    void anAddressBlockLeavesOutEmptyLinesAndTheHomeCountry() {
        String block =
                "{ADDRESSBLOCK \\f \"<<_FIRST0_>><< _LAST0_>>¶<<_COMPANY_¶>><<_STREET1_¶>><<_CITY_>><<, _STATE_>><< _POSTAL_>><<¶_COUNTRY_>>\" \\c 2 \\e \"United States\" \\d}";

        assertThat(
                        merged(
                                block,
                                "{'Last Name': 'Berg', 'Company': '', 'Address': '1 Elm St', 'City': 'Salem', 'State': 'OR', 'ZIP': '97301', 'Country': 'United States'}"))
                .isEqualTo("Berg¶1 Elm St¶Salem, OR 97301");
        assertThat(merged(block, "{'First Name': 'Jo', 'City': 'Bonn', 'Postal Code': '53111', 'Country': 'Germany'}"))
                .isEqualTo("Jo¶53111 Bonn¶Germany");
    }

    @Test
    void matchedFieldsAreUsedAndTheDataSourceIsForgotten() {
        String settings = "<w:zoom/><w:mailMerge><w:dataSource r:id=\"data\"/><w:odso>" + "<w:fieldMapData/>".repeat(4)
                + "<w:fieldMapData><w:name w:val=\"Who\"/></w:fieldMapData></w:odso></w:mailMerge>";
        OpcPackage parts = OpcPackage.read(
                Codes.letter("{GREETINGLINE}").with("settings", settings).bytes());
        parts.relationships("word/settings.xml")
                .add(new Relationship("data", Relationship.OFFICE + "mailMergeSource", "file:///list.xlsx", true));
        DocxTemplate template = DocxTemplate.compile(
                parts.toBytes(), "letter.docx", Assets.NONE, DocxOptions.DEFAULT, Library.standard());

        Outline letter = Outline.of(template.render(new Render(
                Map.of("who", "Berg"),
                new Environment(Missing.ERROR, Locale.US, ZonedDateTime.parse("2027-01-31T00:00Z")))));

        assertThat(letter.lines()).containsExactly("Dear Berg,");
        assertThat(letter.part("settings").elements()).extracting(Element::name).containsExactly("w:zoom");
        assertThat(letter.parts().relationships("word/settings.xml")).isEmpty();
    }

    @Test
    void aMissingFieldFollowsTheRuleForTags() {
        assertThatThrownBy(() -> merged("{MERGEFIELD Frist_Name}", "{'first_name': 'A'}"))
                .hasMessageContaining("did you mean \"first_name\"");
        assertThat(Codes.letter("-{MERGEFIELD gone \\* Upper \\f x}")
                        .using(Missing.EMPTY)
                        .render("{}")
                        .lines())
                .containsExactly("-");
    }

    @Test
    void aFieldCannotOpenAFileThatTheDataNames() {
        assertThatThrownBy(
                        () -> Codes.letter("{INCLUDETEXT \"{MERGEFIELD v}\"}").compile())
                .hasMessageContaining("subdoc");
    }

    @Test
    void aDateUnderAPictureComparesAsTheTextThatItShows() {
        assertThat(merged("{IF {MERGEFIELD v \\@ yy.MM.dd} < \"27.03.04\" y n}", "{'v': '2026-03-05'}"))
                .isEqualTo("y");
    }

    @Test
    void dateWithoutAPictureIsTheDayOfTheRun() {
        String today = merged("{IF {MERGEFIELD v} = 1 {DATE \\@ \"d MMM yyyy\"} \\* Upper}", "{'v': 1}");

        assertThat(merged("{IF {MERGEFIELD v} = {DATE} y n}", "{'v': '" + today + "'}"))
                .isEqualTo("y");
    }
}
