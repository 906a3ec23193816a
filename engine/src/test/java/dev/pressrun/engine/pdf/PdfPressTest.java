package dev.pressrun.engine.pdf;

import static dev.pressrun.engine.office.WordFile.paragraph;
import static dev.pressrun.engine.pdf.BatchingTest.all;
import static dev.pressrun.engine.pdf.BatchingTest.alone;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.office.Converter;
import dev.pressrun.engine.office.PdfExport;
import dev.pressrun.engine.office.TestOffice;
import dev.pressrun.engine.office.WordFile;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.signature.Signature;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PdfPressTest {
    private final PressStatistics statistics = new PressStatistics();

    @Test
    void aShapeIsSampledOnceAndThenOnlyBatched() {
        PdfPress press = new PdfPress(TestOffice.POOL, PdfOptions.PLAIN, statistics);

        press.press(notes(6));
        List<Pressed> second = press.press(notes(6));

        assertThat(second).extracting(PdfPressTest::text).containsExactly("N0", "N1", "N2", "N3", "N4", "N5");
        assertThat(statistics.alone()).isEqualTo(1);
        assertThat(statistics.batched()).isEqualTo(11);
        assertThat(press.batchSize()).isGreaterThan(10);
    }

    @Test
    void documentsThatCannotShareABatchKeepTheirPlaceAmongThoseThatCan() {
        List<byte[]> mixed = new ArrayList<>(notes(5));
        mixed.add(1, Specimen.NOTES.record(7));
        mixed.add(3, new WordFile().styles("<w:style w:styleId='Other'/>").bytes(paragraph("Own styles")));
        mixed.add(new byte[] {1});

        List<Pressed> results = new PdfPress(TestOffice.POOL, PdfOptions.PLAIN, statistics).press(mixed);

        assertThat(text(results.get(1))).contains("Note Rec7");
        assertThat(results.subList(2, 7))
                .extracting(PdfPressTest::text)
                .containsExactly("N1", "Own styles", "N2", "N3", "N4");
        assertThat(results.get(7)).isInstanceOf(Pressed.Failed.class);
        assertThat(statistics.batched()).isEqualTo(4);
    }

    @Test
    void aBatchThatFailsIsNarrowedToTheGuiltyRecord() {
        List<Pressed> results = tampering((body, batch) -> {
                    if (body.contains("N2")) {
                        throw new ProblemException(Code.CONVERSION_FAILED, "it hangs");
                    }
                    return body;
                })
                .press(notes(5));

        assertThat(results).extracting(PdfPressTest::text).containsExactly("N0", "N1", "it hangs", "N3", "N4");
        assertThat(statistics.fallBacks()).isEqualTo(1);
    }

    @Test
    void aSampleThatDiffersEndsBatchingAndNoWrongPdfIsGiven() {
        PdfPress press = tampering((body, batch) -> batch ? body.replace(">N", ">M") : body);

        assertThat(press.press(notes(4))).extracting(PdfPressTest::text).containsExactly("N0", "N1", "N2", "N3");
        assertThat(statistics.batched()).isZero();
        assertThat(press.batchSize()).isEqualTo(1);
    }

    @Test
    void aFaultOfTheSystemFailsNoRecord() {
        PdfPress press = tampering((body, batch) -> {
            throw new IllegalStateException("the disk is full");
        });

        assertThatThrownBy(() -> press.press(notes(4))).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void recordsWithManyDifferentLettersMakeSmallerBatches() {
        List<String> texts = IntStream.range(0, 8)
                .mapToObj(n -> IntStream.range(0, 40)
                        .mapToObj(i -> Character.toString(0x100 + 40 * n + i))
                        .collect(Collectors.joining()))
                .toList();
        PdfPress press = new PdfPress(TestOffice.POOL, PdfOptions.PLAIN, statistics);

        List<Pressed> results = press.press(texts.stream()
                .map(text -> new WordFile().bytes(paragraph(text)))
                .toList());

        assertThat(results).hasOnlyElementsOfType(Pressed.Pdf.class);
        assertThat(statistics.fallBacks()).isEqualTo(1);
        assertThat(press.batchSize()).isEqualTo(4);
    }

    @Test
    void longDocumentsMakeSmallBatches() {
        Pace pace = new Pace();
        IntStream.range(0, 30).forEach(n -> pace.sawPages(8));
        assertThat(pace.batchSize()).isEqualTo(6);
        IntStream.range(0, 30).forEach(n -> pace.sawPages(40));
        assertThat(pace.batchSize()).isEqualTo(1);
    }

    @Test
    void aTableOfContentsShowsTheRealPages() {
        String firstPage =
                text(alone(Specimen.CONTENTS.record(2), PdfOptions.PLAIN)).split("\f", -1)[0];

        assertThat(firstPage.replaceAll("[. ]+", " "))
                .contains("About Rec2 2", "Closing 4")
                .doesNotContain("Stale");
    }

    @Test
    void aSectionOnAnOddPageKeepsTheBlankPageBeforeIt() {
        assertThat(alone(Specimen.ODD_PAGE_START.record(0), PdfOptions.PLAIN).pages())
                .isEqualTo(3);
    }

    @Test
    void taggedPdfHasAStructureAndIsNeverBatched() {
        PdfOptions tagged = new PdfOptions(null, true);

        assertThat(all(
                        "/StructTreeRoot|/Marked true",
                        new String(alone(notes(1).get(0), tagged).bytes(), ISO_8859_1)))
                .contains("/StructTreeRoot", "/Marked true");
        assertThat(Route.of(notes(1).get(0), tagged).batched()).isFalse();
    }

    @Test
    void aFontOrACharacterThatCannotBeShownIsAWarning() {
        byte[] docx = new WordFile()
                .bytes("<w:p><w:r><w:rPr><w:rFonts w:ascii='No Such Font'/></w:rPr><w:t>a \u0378</w:t></w:r></w:p>");

        assertThat(alone(docx, PdfOptions.PLAIN).warnings().toString()).contains("No Such Font", "shows a box");
        assertThat(alone(Specimen.LETTER.record(0), PdfOptions.PLAIN).warnings())
                .isEmpty();
    }

    @Test
    void htmlIsSetOnA4WithItsAccentsAndPictures() {
        String picture = Base64.getEncoder().encodeToString(WordFile.png(77));
        String body = "<p>Grüße</p><img src='data:image/png;base64," + picture + "'>";
        for (String page :
                List.of(body, "<!DOCTYPE html><html><head><title>T</title></head><body>" + body + "</body></html>")) {
            Pressed result =
                    new PdfPress(TestOffice.POOL, PdfOptions.PLAIN, statistics).pressHtml(page.getBytes(UTF_8));

            assertThat(text(result)).isEqualTo("Grüße");
            assertThat(new String(((Pressed.Pdf) result).bytes(), ISO_8859_1))
                    .contains("/Width 77")
                    .containsPattern("MediaBox ?.0 0 595");
        }
    }

    private static List<byte[]> notes(int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> new WordFile().bytes(paragraph("N" + n)))
                .toList();
    }

    private static String text(Pressed result) {
        return result instanceof Pressed.Pdf pdf
                ? TestOffice.text(pdf.bytes()).strip()
                : ((Pressed.Failed) result).problem().getMessage();
    }

    /** A press whose LibreOffice gets a changed body. */
    private PdfPress tampering(BiFunction<String, Boolean, String> change) {
        Converter converter = new Converter() {
            @Override
            public byte[] toDocx(byte[] document, Signature kind) {
                throw new UnsupportedOperationException();
            }

            @Override
            public byte[] htmlToPdf(byte[] html, PdfExport export) {
                throw new UnsupportedOperationException();
            }

            @Override
            public byte[] toPdf(byte[] docx, PdfExport export) {
                OpcPackage document = OpcPackage.read(docx);
                String body = new String(document.bytes(document.main()), UTF_8);
                document.put(document.main(), change.apply(body, export.batch()).getBytes(UTF_8));
                return TestOffice.POOL.toPdf(document.toBytes(), export);
            }
        };
        return new PdfPress(converter, PdfOptions.PLAIN, statistics);
    }
}
