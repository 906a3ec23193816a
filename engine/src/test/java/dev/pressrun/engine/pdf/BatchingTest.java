package dev.pressrun.engine.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.office.TestOffice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A batch must be invisible. */
class BatchingTest {
    private static final int RECORDS = 5;

    @ParameterizedTest
    @EnumSource
    void eachPdfIsWhatItWouldHaveBeenAlone(Specimen specimen) throws IOException {
        List<byte[]> documents = specimen.records(RECORDS);
        Route route = Route.of(documents.get(0), PdfOptions.PLAIN);
        assertThat(route.batched()).as(route.reason()).isEqualTo(specimen.reason == null);
        assertThat(route.reason()).contains(specimen.reason == null ? "samples" : specimen.reason);

        List<byte[]> cut = route.batched() ? cut(documents, PdfOptions.PLAIN) : pressedWithoutABatch(documents);

        for (int n = route.batched() ? 0 : RECORDS - 1; n < RECORDS; n++) {
            byte[] alone = alone(documents.get(n), PdfOptions.PLAIN).bytes();
            assertThat(TestOffice.text(cut.get(n))).contains("Rec" + n).isEqualTo(TestOffice.text(alone));
            assertThat(Arrays.equals(TestOffice.pixels(cut.get(n)), TestOffice.pixels(alone)))
                    .as("the pixels of record %d", n)
                    .isTrue();
            assertThat(Appearance.of(cut.get(n))).isEqualTo(Appearance.of(alone));
            assertThat(cut.get(n).length).isLessThan(alone.length * 3 / 2);
        }
    }

    @Test
    void noObjectOfAPdfComesFromAnotherRecord() throws IOException {
        List<byte[]> documents = Specimen.LETTER.records(RECORDS);
        List<byte[]> cut = cut(documents, new PdfOptions("2b", false));

        for (int n = 0; n < RECORDS; n++) {
            String objects = objects(cut.get(n));
            String alone =
                    objects(alone(documents.get(n), new PdfOptions("2b", false)).bytes());
            assertThat(all("Rec\\d", objects)).containsOnly("Rec" + n);
            assertThat(all("Width=\\d+", objects)).containsExactlyInAnyOrder("Width=200", "Width=" + (50 + n));
            for (String kind : List.of("Type=Page;", "Subtype=Link;", "Title=", "Dests")) {
                assertThat(all(kind, objects)).containsExactlyInAnyOrderElementsOf(all(kind, alone));
            }
            assertThat(objects).doesNotContain("Struct");
            assertThat(glyphs(objects)).isPositive().isLessThanOrEqualTo(glyphs(alone));
            for (int other = 0; other < RECORDS; other++) {
                String letter = String.format("<%04X>", (int) Specimen.OWN_LETTERS.charAt(other));
                assertThat(objects.contains(letter)).isEqualTo(other == n);
            }
        }
    }

    @Test
    void pagesAndListsCountFromOneInEveryRecord() throws IOException {
        String text = TestOffice.text(
                cut(Specimen.LISTS.records(RECORDS), PdfOptions.PLAIN).get(2));

        assertThat(all("page \\d+ of \\d+", text)).containsExactly("page 1 of 2", "page 2 of 2");
        assertThat(all("\\d+\\.(?= +item)", text)).containsExactly("1.", "2.", "3.", "4.");
    }

    @Test
    void theSpecimenThatEndsAtTheFootOfAPageDoesCrossIt() {
        assertThat(IntStream.of(0, RECORDS - 1)
                        .map(n -> alone(Specimen.ENDS_AT_THE_FOOT_OF_A_PAGE.record(n), PdfOptions.PLAIN)
                                .pages()))
                .containsExactly(1, 2);
    }

    private static List<byte[]> pressedWithoutABatch(List<byte[]> documents) {
        PressStatistics statistics = new PressStatistics();
        List<Pressed> results = new PdfPress(TestOffice.POOL, PdfOptions.PLAIN, statistics).press(documents);
        assertThat(statistics.batched() + statistics.fallBacks()).isZero();
        return results.stream().map(result -> ((Pressed.Pdf) result).bytes()).toList();
    }

    /** Cuts every record from one batch, with no sample converted alone in its place. */
    static List<byte[]> cut(List<byte[]> documents, PdfOptions options) throws IOException {
        List<Survey> records = documents.stream()
                .map(docx -> new Manuscript(docx).survey(options, false))
                .toList();
        assertThat(records.stream().map(Survey::family).distinct()).hasSize(1);
        byte[] joined = TestOffice.POOL.toPdf(
                Binder.bind(records), records.get(0).manuscript.export(options, true));
        List<byte[]> cut = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(joined)) {
            BatchPdf batch = new BatchPdf(document, records.size());
            for (int n = 0; n < records.size(); n++) {
                cut.add(new Cutting(batch, n, records.get(n).properties).toBytes());
            }
        }
        return cut;
    }

    static Pressed.Pdf alone(byte[] docx, PdfOptions options) {
        return (Pressed.Pdf) new PdfPress(TestOffice.POOL, options, new PressStatistics())
                .press(List.of(docx))
                .get(0);
    }

    static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static int glyphs(String objects) {
        return all("(?<=outlines=)\\d+", objects).stream()
                .mapToInt(Integer::parseInt)
                .sum();
    }

    /** Every object in the file, whether or not anything refers to it. */
    private static String objects(byte[] pdf) throws IOException {
        StringBuilder text = new StringBuilder();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (COSObjectKey key :
                    List.copyOf(document.getDocument().getXrefTable().keySet())) {
                spell(document.getDocument().getObjectFromPool(key).getObject(), text);
            }
        }
        return text.toString();
    }

    private static void spell(COSBase object, StringBuilder text) throws IOException {
        if (object instanceof COSDictionary dictionary) {
            for (COSName key : dictionary.keySet()) {
                text.append(key.getName()).append('=');
                spell(dictionary.getItem(key), text);
                text.append(';');
            }
        } else if (object instanceof COSArray array) {
            for (COSBase item : array) {
                spell(item, text);
            }
        } else if (object instanceof COSString string) {
            text.append(string.getString());
        } else if (object instanceof COSName name) {
            text.append(name.getName());
        } else if (object instanceof COSInteger number) {
            text.append(number.intValue());
        }
        if (object instanceof COSStream stream) {
            byte[] content = Cos.decoded(stream);
            text.append(
                    stream.containsKey(COSName.LENGTH1)
                            ? "outlines=" + outlines(content) + ";"
                            : new String(content, ISO_8859_1));
        }
    }

    private static long outlines(byte[] file) throws IOException {
        try (TrueTypeFont font = new TTFParser(true).parse(new RandomAccessReadBuffer(file))) {
            long[] offsets = font.getIndexToLocation().getOffsets();
            return IntStream.range(1, offsets.length)
                    .filter(i -> offsets[i] > offsets[i - 1])
                    .count();
        }
    }
}
