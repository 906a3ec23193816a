package dev.pressrun.engine.pdf;

import static dev.pressrun.engine.pdf.BatchingTest.all;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.engine.office.TestOffice;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;

class PrintAndArchiveTest {

    @Test
    void aPrintFileKeepsOrderPadsForDuplexAndNeverCutsADocument() throws IOException {
        List<byte[]> letters = BatchingTest.cut(Specimen.LETTER.records(5), PdfOptions.PLAIN);

        Map<String, ByteArrayOutputStream> files = print(letters, 7, true);

        assertThat(files).containsOnlyKeys("print/index.csv", "print/print-0001.pdf", "print/print-0002.pdf");
        assertThat(files.get(PrintFile.INDEX).toString(UTF_8).lines())
                .containsExactly(
                        "record,file,first_page,last_page,blank_pages",
                        "1,print-0001.pdf,1,1,1",
                        "2,print-0001.pdf,3,3,1",
                        "3,print-0001.pdf,5,6,0",
                        "4,print-0002.pdf,1,1,1",
                        "5,print-0002.pdf,3,3,1");
        byte[] first = files.get("print/print-0001.pdf").toByteArray();
        assertThat(Arrays.stream(TestOffice.text(first).split("\f", -1))
                        .map(page -> String.join("", all("Rec\\d page \\d", page))))
                .containsExactly("Rec0 page 1", "", "Rec1 page 1", "", "Rec2 page 1", "Rec2 page 2", "");
        assertThat(all("/Width 200", new String(first, ISO_8859_1)))
                .as("the logo")
                .hasSize(1);
    }

    @Test
    void aPrintFileHasThePixelsOfItsDocuments() throws IOException {
        List<byte[]> letters = BatchingTest.cut(Specimen.TEXT_BOX.records(3), PdfOptions.PLAIN);
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        letters.forEach(letter -> expected.writeBytes(TestOffice.pixels(letter)));

        byte[] joined = print(letters, 100, false).get("print/print-0001.pdf").toByteArray();

        assertThat(Arrays.equals(TestOffice.pixels(joined), expected.toByteArray()))
                .isTrue();
        assertThat(print(letters, 1, false)).hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1b", "2b", "3b"})
    void pdfaPassesVeraPdfAloneBatchedAndAsAPrintFile(String level) throws Exception {
        PdfOptions options = new PdfOptions(level, false);
        List<byte[]> cut = BatchingTest.cut(Specimen.LETTER.records(3), options);

        assertThat(violations(
                        BatchingTest.alone(Specimen.LETTER.record(1), options).bytes(), level))
                .isEmpty();
        assertThat(violations(cut.get(2), level)).isEmpty();
        assertThat(violations(
                        BatchingTest.cut(Specimen.TEXT_BOX.records(2), options).get(1), level))
                .isEmpty();
        assertThat(violations(print(cut, 100, true).get("print/print-0001.pdf").toByteArray(), level))
                .isEmpty();
    }

    @Test
    void pdfaIsBatchedToo() {
        PressStatistics statistics = new PressStatistics();

        new PdfPress(TestOffice.POOL, new PdfOptions("1b", false), statistics).press(Specimen.LETTER.records(8));

        assertThat(statistics.batched()).isPositive();
    }

    @Test
    void plainPdfDoesNotPassForPdfa() throws Exception {
        byte[] plain =
                BatchingTest.alone(Specimen.LETTER.record(1), PdfOptions.PLAIN).bytes();

        assertThat(violations(plain, "2b")).isNotEmpty();
    }

    private static Map<String, ByteArrayOutputStream> print(List<byte[]> pdfs, int cap, boolean duplex)
            throws IOException {
        Map<String, ByteArrayOutputStream> files = new TreeMap<>();
        try (PrintFile print =
                new PrintFile(cap, duplex, path -> files.computeIfAbsent(path, any -> new ByteArrayOutputStream()))) {
            for (int i = 0; i < pdfs.size(); i++) {
                print.add(i + 1, pdfs.get(i));
            }
        }
        return files;
    }

    private static List<String> violations(byte[] pdf, String level) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        PDFAFlavour flavour = PDFAFlavour.byFlavourId(level);
        try (PDFAParser parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf), flavour);
                PDFAValidator validator = Foundries.defaultInstance().createValidator(flavour, false)) {
            return validator.validate(parser).getTestAssertions().stream()
                    .map(failed ->
                            failed.getMessage() + " at " + failed.getLocation().getContext())
                    .toList();
        }
    }
}
