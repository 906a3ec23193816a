package dev.pressrun.engine.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.problem.ProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CsvTest {
    private static final String CLEAN = "name,town,fee\nÅsa Öberg,Malmö,12.50\nRené,Orléans,7\n";

    static Stream<byte[]> savedOtherwise() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(CLEAN.getBytes(UTF_8));
        }
        Stream<String> texts = Stream.of(
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("\n", "\n,,\n  \n"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\""),
                CLEAN.replace("name,town", "NAME ,Town"),
                CLEAN.replace("René", "name,town,fee\nRené"),
                CLEAN + "Total,,19.50\n",
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
                "sep=:\n" + CLEAN.replace(',', ':'),
                "Members, by town\n\n" + CLEAN,
                "Exported:,2027-01-31\nBy:,Office\n\n" + CLEAN);
        Stream<byte[]> encoded = Stream.of("UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252")
                .map(name -> CLEAN.getBytes(Charset.forName(name)));
        return Stream.concat(
                texts.map(text -> text.getBytes(UTF_8)), Stream.concat(encoded, Stream.of(packed.toByteArray())));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void aFileAsPeopleSaveItGivesTheSameRecords(byte[] content) {
        Sample sample = Sample.of(content).read("name", "fee");

        assertThat(sample.column("name")).containsExactly("Åsa Öberg", "René");
        assertThat(sample.column("fee")).containsExactly("12.50", "7");
    }

    @Test
    void theHeaderIsFoundByItsShapeWhenTheTemplateNamesNoColumn() {
        Sample sample = Sample.of("Members;;\nPrinted;31.01.2027;\n;;\n" + CLEAN.replace(',', ';'))
                .read();

        assertThat(sample.detected()).containsExactly("CSV", "UTF-8", "separated by \";\"", "header on line 4");
    }

    @Test
    void decimalCommasAreNotTakenForSeparators() {
        assertThat(Sample.of("a;b\n1,5;2,5\n3,5;4,5\n").read().lines())
                .containsExactly("2: [1,5, 2,5]", "3: [3,5, 4,5]");
        assertThat(Sample.of("note\nup; down\nleft\n").read("note").column("note"))
                .containsExactly("up; down", "left");
    }

    @Test
    void optionsOverrideWhatWouldBeDetected() {
        Sample sample = Sample.of("x y\nname town\nЮля Омск\n".getBytes(Charset.forName("KOI8-R")))
                .with(reading -> {
                    reading.encoding = Charset.forName("KOI8-R");
                    reading.separator = ' ';
                    reading.headerRow = 2;
                })
                .read();

        assertThat(sample.lines()).containsExactly("3: [Юля, Омск]");
    }

    @Test
    void aCodePageIsChosenByTheLocaleOrTheLettersOrElseAskedFor() {
        byte[] cyrillic = "name\nЖжжж\n".getBytes(Charset.forName("windows-1251"));

        assertThat(Sample.of(cyrillic)
                        .with(reading -> reading.locale = Locale.forLanguageTag("ru"))
                        .read()
                        .column("name"))
                .containsExactly("Жжжж");
        assertThat(Sample.of("name\nBiałystok\n".getBytes(Charset.forName("windows-1250")))
                        .read()
                        .column("name"))
                .containsExactly("Białystok");
        assertThatThrownBy(() -> Sample.of(cyrillic).read()).hasMessageContaining("--encoding");
    }

    @Test
    void anAccentOnTheLastLineOfALongFileStillDecidesTheEncoding() {
        Sample sample = Sample.of(
                        ("name\n" + "Plain name\n".repeat(30_000) + "René\n").getBytes(Charset.forName("windows-1252")))
                .read();

        assertThat(sample.column("name")).endsWith("René");
    }

    @Test
    void anUnreadableRowFailsAloneWithItsLine() {
        byte[] content = "a,b\n\"two\nlines\",ü\n\"open,1\nok,ü\n1,2,3\nshort\n\"q\",2\n~,3\n\"never closed,4\nlast,5"
                .getBytes(UTF_8);
        content[new String(content, StandardCharsets.ISO_8859_1).indexOf('~')] = (byte) 0xe9;

        assertThat(Sample.of(content).read("a").lines().stream().map(line -> line.split("[;\n]| is not", 2)[0]))
                .containsExactly(
                        "2: [two",
                        "4: !the quote that opens cell 1",
                        "5: [ok, ü]",
                        "6: !the row has 3 cells where the header has 2",
                        "7: !the row has 1 cell where the header has 2",
                        "8: [q, 2]",
                        "9: !some bytes are not UTF-8",
                        "10: !the quote that opens cell 1",
                        "11: [last, 5]");
    }

    @Test
    void quotesThatEncloseNoCellAreText() {
        assertThat(Sample.of("a\tb\tc\n\"Big\" Joe\t5\" disk\t=\"007\"\n")
                        .read()
                        .lines())
                .containsExactly("2: [\"Big\" Joe, 5\" disk, 007]");
    }

    @Test
    void anyCellsSurviveQuoting() {
        Random random = new Random(4);
        for (int round = 0; round < 200; round++) {
            String separator = String.valueOf(",;\t|".charAt(random.nextInt(4)));
            StringBuilder text = new StringBuilder("p" + separator + "q\r\n");
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                String cell = random.ints(random.nextInt(6), 0, 9)
                        .mapToObj(at -> "\",;\t|\né =".substring(at, at + 1))
                        .collect(Collectors.joining("", "<", ">"));
                cells.add(cell);
                text.append('"').append(cell.replace("\"", "\"\"")).append('"').append(i % 2 == 0 ? separator : "\r\n");
            }

            assertThat(Sample.of(text.toString()).read("p", "q").records().stream()
                            .flatMap(record -> record.fields().values().stream())
                            .map(Object::toString))
                    .containsExactlyElementsOf(cells);
        }
    }

    @Test
    void aRowBeyondTheLimitFailsAlone() {
        assertThat(Sample.of("a\n" + "x".repeat(Limits.ROW_CHARS + 1) + "\nok\n")
                        .read("a")
                        .lines())
                .containsExactly("2: !the row has more than 4,194,304 characters, which is the limit", "3: [ok]");
    }

    @Test
    void aHeaderThatCannotBeReadIsNotTakenForATitle() {
        assertThatThrownBy(() ->
                        Sample.of("a" + ",b".repeat(Limits.COLUMNS) + "\n1\n").read("a"))
                .hasMessageContainingAll("header on line 1", "16,384 cells");
        assertThatThrownBy(() -> Sample.of("\"a,b\nAda,Berg\n").read("a"))
                .hasMessageContainingAll("header on line 1", "quote");
    }

    @Test
    void aCustomerCalledTotalIsARecord() {
        assertThat(Sample.of("name,fee\nAvia,1\nEsso,2\nTotal,5\n").read().column("name"))
                .endsWith("Total");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "''~is empty",
                "%PDF-1.7~a PDF",
                "<html><table>~HTML",
                "First Name,first_name~collide",
                "address,address.city~collide"
            })
    void aFileThatCannotBeUsedSaysWhy(String content, String cause) {
        assertThatThrownBy(() -> Sample.of(content).read())
                .isInstanceOf(ProblemException.class)
                .hasMessageStartingWith("data: ")
                .hasMessageContaining(cause);
    }
}
