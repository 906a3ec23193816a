package dev.pressrun.engine.signature;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.office.Normaliser;
import dev.pressrun.engine.office.OdtFile;
import dev.pressrun.engine.office.TestOffice;
import dev.pressrun.engine.office.WordFile;
import dev.pressrun.engine.problem.ProblemException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.docx4j.org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

class SignatureTest {
    private static final byte[] DOCX = new WordFile().bytes(WordFile.paragraph("text"));
    private static final byte[] RTF = "{\\rtf1 a {\\b \\} b}{\\bin1 }}\\par}\r\n".getBytes(ISO_8859_1);

    @Test
    void wordPackagesOfEveryFlavourAreTakenAsTheyAre() {
        for (String type : List.of(
                "openxmlformats-officedocument.wordprocessingml.template",
                "ms-word.document.macroEnabled",
                "ms-word.template.macroEnabledTemplate")) {
            assertThat(Signature.of(declaring(type + ".main+xml"))).isEqualTo(Signature.WORD);
        }
        TemplateFiles files = TemplateFiles.of("letter.doc", DOCX);
        assertThat(new Normaliser(TestOffice.POOL).prepare(files)).isSameAs(files);
    }

    @Test
    void whatIsNoTemplateIsRefusedAsWhatItIs() throws IOException {
        byte[] lockedDoc = new byte[5000];
        lockedDoc[11] = 1;
        assertRefused(new byte[0], "empty");
        assertRefused("%PDF-1.7\n".getBytes(ISO_8859_1), "a PDF");
        assertRefused("name,city\n".getBytes(ISO_8859_1), "plain text");
        assertRefused(WordFile.png(5), "unknown type");
        assertRefused(compound("EncryptedPackage", new byte[9]), "encrypted");
        assertRefused(compound("WordDocument", lockedDoc), "encrypted");
        assertRefused(compound("Workbook", new byte[9]), "a spreadsheet");
        assertRefused(declaring("openxmlformats-officedocument.spreadsheetml.sheet.main+xml"), "a spreadsheet");
        assertRefused(
                declaring("openxmlformats-officedocument.presentationml.presentation.main+xml"), "a presentation");
        String openDocument = "application/vnd.oasis.opendocument.";
        assertRefused(OdtFile.zipOfText(Map.of("mimetype", openDocument + "spreadsheet")), "a spreadsheet");
        assertRefused(
                OdtFile.zipOfText(
                        Map.of("mimetype", openDocument + "text", "META-INF/manifest.xml", "<m:encryption-data/>")),
                "encrypted");
    }

    @Test
    void aFileCutAnywhereIsTruncated() throws IOException {
        Random random = new Random(5);
        for (byte[] whole : List.of(DOCX, RTF, OdtFile.of("", ""), compound("WordDocument", new byte[20_000]))) {
            assertThat(Signature.of(whole)).isIn(Signature.WORD, Signature.RTF, Signature.ODT, Signature.DOC);
            for (int i = 0; i < 40; i++) {
                int length = 6 + random.nextInt(whole.length * 9 / 10 - 6);
                assertThat(Signature.of(Arrays.copyOf(whole, length)))
                        .as("%s cut at %d of %d", Signature.of(whole), length, whole.length)
                        .isEqualTo(Signature.TRUNCATED);
            }
        }
    }

    private static void assertRefused(byte[] content, String words) {
        assertThatThrownBy(() -> new Normaliser(TestOffice.POOL).prepare(TemplateFiles.of("letter.docx", content)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("letter.docx is", words);
    }

    private static byte[] declaring(String type) {
        return OdtFile.zipOfText(
                Map.of("[Content_Types].xml", "<Override ContentType='application/vnd." + type + "'/>"));
    }

    private static byte[] compound(String stream, byte[] content) throws IOException {
        try (POIFSFileSystem file = new POIFSFileSystem()) {
            file.createDocument(new ByteArrayInputStream(content), stream);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            file.writeFilesystem(out);
            return out.toByteArray();
        }
    }
}
