package dev.pressrun.cli.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pressrun.cli.Pressrun;
import dev.pressrun.cli.console.Exit;
import dev.pressrun.cli.system.Documents;
import dev.pressrun.cli.system.Letters;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

class RenderCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Path template;

    @BeforeEach
    void writeTemplate() throws IOException {
        template = Files.write(folder.resolve("letter.docx"), Letters.docx(Letters.paragraphs("Dear {{ name }}")));
    }

    private int pressrun(String... arguments) {
        return Pressrun.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    private int render(String data, String target, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("people.csv"), data);
        return pressrun(Stream.concat(
                        Stream.of(
                                "render",
                                template.toString(),
                                file.toString(),
                                "-o",
                                folder.resolve(target).toString()),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void aBadRecordFailsAloneAndTheManifestVouchesForTheRest() throws IOException, NoSuchAlgorithmException {
        int exit = render("name,town\nAda,Bern\nBo\nCy,Bonn\n", "out", "--name", "{{ town }}/{{ name }}");

        byte[] letter = Files.readAllBytes(folder.resolve("out/Bonn/Cy.docx"));
        assertThat(exit).isEqualTo(Exit.SOME_FAILED);
        assertThat(Documents.text("letter.docx", letter)).isEqualTo("Dear Cy");
        assertThat(out.toString()).startsWith("2 rendered, 1 failed, 0 skipped");
        assertThat(err.toString())
                .contains("people.csv: CSV, UTF-8", "record 2 (people.csv, line 3): the row has 1 cell");
        assertThat(Files.readAllLines(folder.resolve("out/manifest.csv")))
                .hasSize(4)
                .endsWith("3,4,rendered,Bonn/Cy.docx,docx," + letter.length + ",,"
                        + HexFormat.of()
                                .formatHex(MessageDigest.getInstance("SHA-256").digest(letter)) + ",,");
    }

    @Test
    void aMissingColumnStopsTheRunBeforeAnythingIsWritten() throws IOException {
        assertThat(render("nmae\nAda\nBo\n", "out")).isEqualTo(Exit.NOT_STARTED);

        assertThat(err.toString()).containsOnlyOnce("has no column \"name\"").doesNotContain("\tat ");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void oneRecordMayGoToAFileWhoseNameGivesTheFormat() throws IOException {
        assertThat(render("name\nAda\n", "new/ada.docx")).isEqualTo(Exit.OK);
        assertThat(render("name\nAda\n", "new/ada.pdf")).isEqualTo(Exit.OK);

        assertThat(folder.resolve("new").toFile().list()).containsExactlyInAnyOrder("ada.docx", "ada.pdf");
        assertThat(Files.readAllBytes(folder.resolve("new/ada.pdf"))).startsWith("%PDF".getBytes(UTF_8));
    }

    @Test
    void aFileCannotTakeSeveralRecordsOrAnotherFormat() throws IOException {
        assertThat(render("name\nAda\nBo\n", "both.docx")).isEqualTo(Exit.NOT_STARTED);
        assertThat(render("name\nAda\n", "both.docx", "--format", "pdf")).isEqualTo(Exit.NOT_STARTED);

        assertThat(err.toString()).contains("has 2 records; -o must name a folder", "with that --format");
        assertThat(folder.resolve("both.docx")).doesNotExist();
    }

    @Test
    void theTemplateIsNeverOverwritten() throws IOException {
        assertThat(render("name\nletter\n", ".", "--name", "{{ name }}")).isEqualTo(Exit.NOT_STARTED);

        assertThat(Documents.text("letter.docx", Files.readAllBytes(template))).isEqualTo("Dear {{ name }}");
    }

    @Test
    void zipStartsANewArchiveEveryTenThousandDocuments() throws IOException {
        assertThat(render("name\n" + "Ada\n".repeat(10_000) + "Bo\n", "out", "--zip"))
                .isEqualTo(Exit.OK);

        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("manifest.csv", "documents-000001.zip", "documents-010001.zip");
        try (ZipFile last =
                new ZipFile(folder.resolve("out/documents-010001.zip").toFile())) {
            assertThat(Documents.text(
                            "letter.docx",
                            last.getInputStream(last.getEntry("010001.docx")).readAllBytes()))
                    .isEqualTo("Dear Bo");
        }
    }

    @Test
    void inspectListsFieldsAsJsonAndFailsOnABrokenTemplate() throws IOException {
        assertThat(pressrun("inspect", template.toString(), "--json")).isEqualTo(Exit.OK);
        assertThat(JsonMapper.shared()
                        .readTree(out.toString())
                        .at("/fields/0/name")
                        .asString())
                .isEqualTo("name");

        Files.write(template, Letters.docx(Letters.paragraphs("{% if x %}")));
        assertThat(pressrun("inspect", template.toString())).isEqualTo(Exit.NOT_STARTED);
        assertThat(out.toString()).contains("error: {% if x %} is never closed");
    }
}
