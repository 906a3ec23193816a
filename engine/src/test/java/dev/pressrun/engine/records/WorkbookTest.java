package dev.pressrun.engine.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.ProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {

    /** Writes workbooks part by part, so that a test can hold what only some programs write. */
    private static final class Book {
        private final Map<String, String> parts = new LinkedHashMap<>();
        private final StringBuilder sheets = new StringBuilder();
        private final StringBuilder links = new StringBuilder();
        private String properties = "";

        Book part(String kind, String name, String xml) {
            links.append("<Relationship Id='" + name + "' Type='urn:x/" + kind + "' Target='" + name + ".xml'/>");
            parts.put("xl/" + name + ".xml", xml);
            return this;
        }

        Book sheet(String name, String state, String... rows) {
            sheets.append("<sheet name='" + name + "' state='" + state + "' r:id='" + name + "'/>");
            return part(
                    "worksheet",
                    name,
                    "<worksheet><sheetData><row>" + String.join("</row><row>", rows)
                            + "</row></sheetData></worksheet>");
        }

        Book format(String code) {
            boolean builtIn = code.startsWith("id");
            return part(
                    "styles",
                    "styles",
                    "<styleSheet><numFmts><numFmt numFmtId='200' formatCode='" + code
                            + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='"
                            + (builtIn ? code.substring(2) : "200") + "'/></cellXfs></styleSheet>");
        }

        byte[] bytes() throws IOException {
            parts.put(
                    "_rels/.rels",
                    "<Relationships><Relationship Id='a' Type='urn:x/officeDocument' Target='/xl/book.xml'/></Relationships>");
            parts.put(
                    "xl/book.xml",
                    "<workbook xmlns:r='urn:r'>" + properties + "<sheets>" + sheets + "</sheets></workbook>");
            parts.put("xl/_rels/book.xml.rels", "<Relationships>" + links + "</Relationships>");
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, String> part : parts.entrySet()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(part.getValue().getBytes(UTF_8));
                }
            }
            return bytes.toByteArray();
        }
    }

    private static String text(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private static Book formatted(String stored, String code) {
        return new Book().format(code).sheet("Data", "visible", text("v"), "<c s='1'><v>" + stored + "</v></c>");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1234|00000|01234",
                "0.30000000000000004|General|0.3",
                "123456789012345|General|123456789012345",
                "1234.5|id4|1,234.50",
                "2.675|0.00|2.68",
                "0.155|0.0%|15.5%",
                "-5|#,##0.00;[Red]\\(#,##0.00\\)|(5.00)",
                "1234.5|#,##0.00\\ [$€-407]|1,234.50 €",
                "1234.5|[$£-809]#,##0.00|£1,234.50",
                "1234.5|id44|$1,234.50",
                "0|id44|$-",
                "5|0&quot; kg&quot;|5 kg",
                "5551234567|(000) 000-0000|(555) 123-4567",
                "123456789|000\\-00\\-0000|123-45-6789",
                "7|@|7",
                "0|0.00;;|''",
                "-1|&quot;Yes&quot;;&quot;Yes&quot;;&quot;No&quot;|Yes",
                "-2.5|General&quot; kg&quot;|-2.5 kg",
                "46450|[$-de-DE]mmmm|März",
                "46450|yyyy\\-mm\\-dd|2027-03-04",
                "46450|dd/mm/yyyy;@|04/03/2027",
                "46450|id14|3/4/2027",
                "46450|[$-407]d\\.\\ mmmm\\ yyyy;@|4. März 2027",
                "46450|[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy|Thursday, March 4, 2027",
                "46460.1041666667|yyyy-mm-dd hh:mm|2027-03-14 02:30",
                "0.75|h:mm AM/PM|6:00 PM",
                "1.5|[h]:mm|36:00",
                "46450|dd\\.mm\\.yyyy|04.03.2027",
                "46450|yyyy&quot;年&quot;m&quot;月&quot;d&quot;日&quot;|2027年3月4日"
            })
    void aCellPrintsAsTheSpreadsheetShowsIt(String stored, String code, String shown) throws IOException {
        assertThat(Sample.of(formatted(stored, code).bytes())
                        .read("v")
                        .cell(0, "v")
                        .text())
                .isEqualTo(shown);
    }

    @Test
    void aCellKeepsTheValueBehindWhatItShows() throws IOException {
        Book mac = formatted("0", "id14");
        mac.properties = "<workbookPr date1904='1'/>";

        assertThat(Sample.of(formatted("1.234", "0").bytes())
                        .read("v")
                        .cell(0, "v")
                        .number())
                .isEqualByComparingTo("1.234");
        assertThat(Sample.of(formatted("46450.5", "id14").bytes())
                        .read("v")
                        .cell(0, "v")
                        .date())
                .isEqualTo(LocalDateTime.of(2027, 3, 4, 12, 0));
        assertThat(Sample.of(mac.bytes()).read("v").cell(0, "v").date()).isEqualTo(LocalDate.of(1904, 1, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1234.5|id4|1.234,50", "1234.5|General|1234,5", "46450|id14|04.03.2027"})
    void theLocaleDecidesWhatExcelLeavesToTheComputer(String stored, String code, String shown) throws IOException {
        assertThat(Sample.of(formatted(stored, code).bytes())
                        .with(reading -> reading.locale = Locale.GERMANY)
                        .read("v")
                        .column("v"))
                .containsExactly(shown);
    }

    @Test
    void everyKindOfCellIsRead() throws IOException {
        Book book = new Book()
                .format("yyyy-mm-dd")
                .part(
                        "sharedStrings",
                        "strings",
                        "<sst><si><r><t>Line_x000D_\n</t></r><r><t>two</t></r><rPh><t>guide</t></rPh></si></sst>")
                .sheet(
                        "Data",
                        "visible",
                        Stream.of("a", "b", "c", "d", "e", "f")
                                .map(WorkbookTest::text)
                                .collect(Collectors.joining()),
                        "<c t='s'><v>0</v></c><c r='C2' t='b'><v>0</v></c><c t='str'><f>A1</f><v>made</v></c><c t='d' s='1'><v>2027-03-04T00:00:00</v></c><c><f>1+1</f><v/></c>");
        Sample sample = Sample.of(book.bytes()).read("a");

        assertThat(Stream.of("a", "b", "c", "d", "e")
                        .map(name -> sample.cell(0, name).text()))
                .containsExactly("Line\ntwo", "", "FALSE", "made", "2027-03-04");
        assertThatThrownBy(() -> sample.cell(0, "f")).hasMessageContaining("a formula without a result");
    }

    @Test
    void theSheetIsTheFirstVisibleOneWithTheTemplatesColumnsUnlessOneIsNamed() throws IOException {
        byte[] book = new Book()
                .sheet("Old", "hidden", text("v"), text("old"))
                .sheet("Notes", "visible", text("Read me"))
                .sheet("New", "visible", text("v"), text("new"))
                .bytes();

        assertThat(Sample.of(book).read("v").detected())
                .containsExactly("XLSX", "sheet \"New\" of 3", "header on line 1");
        assertThat(Sample.of(book)
                        .with(reading -> reading.sheet = "old")
                        .read("v")
                        .column("v"))
                .containsExactly("old");
        assertThat(Sample.of(book)
                        .with(reading -> reading.sheet = "3")
                        .read("v")
                        .column("v"))
                .containsExactly("new");
        assertThatThrownBy(() ->
                        Sample.of(book).with(reading -> reading.sheet = "Newer").read())
                .hasMessageEndingWith("the sheets are Old, Notes, New");
    }

    @Test
    void sharedStringsHoldWhenTheyOutgrowTheHeap() throws IOException {
        String strings = IntStream.range(0, 70_000)
                .mapToObj(i -> "<si><t>" + "x".repeat(64) + i + "</t></si>")
                .collect(Collectors.joining("", "<sst>", "</sst>"));
        Book book = new Book()
                .part("sharedStrings", "strings", strings)
                .sheet("Data", "visible", text("v"), "<c t='s'><v>69999</v></c>", "<c t='s'><v>1</v></c>");

        assertThat(Sample.of(book.bytes()).read("v").column("v"))
                .containsExactly("x".repeat(64) + 69_999, "x".repeat(64) + 1);
    }

    @Test
    void aDamagedWorkbookAndOneWithEntitiesOrAHugeCellAreRefused() throws IOException {
        byte[] whole = formatted("1", "0").bytes();
        byte[] entity = formatted("1", "0")
                .part("sharedStrings", "strings", "<!DOCTYPE sst [<!ENTITY e 'text'>]><sst><si><t>&e;</t></si></sst>")
                .bytes();
        byte[] huge = new Book()
                .sheet("Data", "visible", text("v"), text("x".repeat(2 * Limits.ROW_CHARS)))
                .bytes();

        assertThatThrownBy(
                        () -> Sample.of(Arrays.copyOf(whole, whole.length / 2)).read())
                .hasMessageContaining("damaged or cut short");
        assertThatThrownBy(() -> Sample.of(entity).read()).isInstanceOf(ProblemException.class);
        assertThatThrownBy(() -> Sample.of(huge).read()).hasMessageContaining("which is the limit");
    }
}
