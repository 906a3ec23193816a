package dev.pressrun.engine.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.docx.WordFile;
import dev.pressrun.engine.problem.ProblemException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchesTest {

    private static String formatted(Object value, String switches) {
        return Codes.letter("<{MERGEFIELD v " + switches + "}>")
                .render(Map.of("v", value))
                .lines()
                .get(0)
                .replaceAll("^<|>$", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "mary-ann O'NEIL|\\* Caps|Mary-Ann O'neil",
                "straße|\\*upper|STRASSE",
                "A B|\\* Lower \\* MERGEFORMAT|a b",
                "an IBM man|\\* FirstCap|An IBM man",
                "123|\\* CardText|one hundred twenty-three",
                "21|\\* OrdText \\* FirstCap|Twenty-first",
                "112|\\* Ordinal|112th",
                "1994|\\* ROMAN|MCMXCIV",
                "4|\\* roman|iv",
                "28|\\* ALPHABETIC|BB",
                "255|\\* Hex|FF",
                "14.5|\\* DollarText|fourteen and 50/100",
                "2.5|\\* Arabic|3",
                "x|\\b \"(\" \\f \") \" \\* Upper|`(X) `",
                "``|\\b \"(\" \\f \")\" \\# 0|``"
            })
    void generalFormatsWorkAsInWord(String value, String switches, String expected) {
        assertThat(formatted(value, switches)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "1234567.891|#,##0.00|1,234,567.89",
                "5|$#,##0.00|$5.00",
                "2.675|0.00|2.68",
                "-5|$,0.00|-$5.00",
                "1234.5|#.##0,00 €|1.234,50 €",
                "1234.5|# ##0,00|1 234,50",
                "1234|#.##0|1.234",
                "1.5|0,00|1,50",
                "-7|0.00;(0.00)|(7.00)",
                "-7|0;-0|-7",
                "0|0;(0);'none; thanks'|none; thanks",
                "0|0;-0;|``",
                "7|+0|+7",
                "-0.001|0.00|0.00",
                "42|00000|00042",
                "0.5|#.0#|.5",
                "3|0.##|3",
                "12.5|0.0%|12.5%",
                "5551234567|(000) 000'-'0000|(555) 123-4567",
                "123456789|00000-0000|12345-6789",
                "111492|x##|492",
                "0.125678|0.00x|0.126",
                "9|0 'boxes'|9 boxes",
                "1,200.5|0.00|1200.50",
                "12|0,-|12,-"
            })
    void numberPicturesWorkAsInWord(String value, String picture, String expected) {
        assertThat(formatted(value, "\\# \"" + picture + "\"")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2027-03-04|dddd, d MMMM yyyy|Thursday, 4 March 2027",
                "2027-03-04|DD.MM.YY|04.03.27",
                "2027-03-04T15:07:09|ddd h:mm:ss am/pm|Thu 3:07:09 PM",
                "2027-03-04|'day' d 'of' MMM HH:mm|day 4 of Mar 00:00",
                "31/01/2027|yyyyMMdd|20270131"
            })
    void datePicturesWorkAsInWord(String value, String picture, String expected) {
        assertThat(formatted(value, "\\@ \"" + picture + "\"")).isEqualTo(expected);
    }

    @Test
    void namesOfMonthsAreInTheLanguageOfTheDocument() {
        WordFile dutch = Codes.letter("{MERGEFIELD v \\@ \"d MMMM\"}")
                .with(
                        "styles",
                        "<w:docDefaults><w:rPrDefault><w:rPr><w:lang w:val=\"nl-NL\"/></w:rPr></w:rPrDefault></w:docDefaults>");

        assertThat(dutch.render("{'v': '2027-03-04'}").lines()).containsExactly("4 maart");
    }

    @Test
    void aValueThatDoesNotFitItsPictureFailsTheRecordAtTheField() {
        assertThatThrownBy(() -> formatted("soon", "\\# 0"))
                .hasMessageContainingAll("\"soon\" is not a number", "paragraph 1: { MERGEFIELD v \\# 0 }");
        assertThatThrownBy(() -> formatted("03/04/2027", "\\@ d")).hasMessageContaining("--locale");
        assertThatThrownBy(() -> formatted("x", "\\* Sparkle")).hasMessageContaining("unknown format");
    }

    @Test
    void anyCodeGivesADocumentOrALocatedProblem() {
        List<String> pieces = List.of(
                " ",
                " ",
                "\"",
                "\"",
                "\\",
                "\\#",
                "\\@",
                "\\*",
                "\\b",
                "0",
                "#",
                ",",
                ".",
                ";",
                "'",
                "x",
                "=",
                "<>",
                "(",
                ")",
                "+",
                "v",
                "¶",
                "{MERGEFIELD v}",
                "{PAGE}",
                "{IF {MERGEFIELD v} = 1 a b}");
        List<String> types = List.of(
                "MERGEFIELD v ",
                "IF {MERGEFIELD v} = ",
                "IF {MERGEFIELD v}",
                "= {MERGEFIELD v}",
                "ADDRESSBLOCK \\f ",
                "MERGEFIELD v \\# ",
                "HYPERLINK ",
                "SET ");
        Random random = new Random(9);
        for (int round = 0; round < 1500; round++) {
            String code = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining("", "a{" + types.get(random.nextInt(types.size())), "}z"));
            try {
                assertThat(Codes.merged(code, "{'v': 1, 'city': 'Bern'}"))
                        .as(code)
                        .startsWith("a")
                        .endsWith("z");
            } catch (ProblemException e) {
                assertThat(e.problems().get(0).place().position()).as(code).contains("paragraph");
            }
        }
    }

    @Test
    void dollarTextRefusesADebtWhoseMinusItWouldLose() {
        assertThatThrownBy(() -> formatted("-0.50", "\\* DollarText")).hasMessageContaining("would lose its minus");
    }
}
