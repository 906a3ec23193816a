package dev.pressrun.engine.bundle;

import static dev.pressrun.engine.office.WordFile.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pressrun.engine.office.OdtFile;
import dev.pressrun.engine.office.WordFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TemplateFilesTest {
    private static final byte[] LETTER = new WordFile()
            .bytes("<w:p>" + run("{{ image(“our lo") + run("go.png”) }} {{ subdoc(\"terms.docx\") }}")
                    + run("{{ image(\"faces/\" ~ id ~ \".gif\") }}") + "</w:p>");

    @TempDir
    Path root;

    @Test
    void aSingleFileReachesWhatLiesBesideItAndNothingOutside() throws IOException {
        Path letter = write("in/letter.docx", LETTER);
        touch("in/art/logo.png", "in/.env", "secret.png", "elsewhere/a.png");
        Files.createSymbolicLink(root.resolve("in/out.png"), root.resolve("secret.png"));
        Files.createSymbolicLink(root.resolve("in/away"), root.resolve("elsewhere"));
        Files.createSymbolicLink(root.resolve("in/same.png"), root.resolve("in/art/logo.png"));
        Files.createSymbolicLink(root.resolve("in/art/circle"), root.resolve("in/art"));
        TemplateFiles files = TemplateFiles.open(letter);

        assertThat(List.of("art/logo.png", "./art\\logo.png", "art/../same.png"))
                .allMatch(path -> files.read(path) != null);
        assertThat(List.of("../secret.png", root + "/secret.png", "out.png", "away/a.png", ".env", "art", "a\0b"))
                .allMatch(path -> files.read(path) == null);
        assertThat(files.list("")).containsExactly("art/logo.png", "letter.docx", "same.png");
    }

    @Test
    void noPathLeadsOutside() {
        Random random = new Random(3);
        List<String> pieces = List.of("..", ".", "/", "\\", "a", "c:", "", "é");
        for (int i = 0; i < 5_000; i++) {
            StringBuilder path = new StringBuilder();
            random.ints(random.nextInt(9), 0, pieces.size()).forEach(n -> path.append(pieces.get(n)));
            String inner = InnerPath.of(path.toString());
            assertThat(inner == null
                            || Path.of("/in")
                                    .resolve(inner.replace('é', 'e'))
                                    .normalize()
                                    .startsWith("/in"))
                    .as(path.toString())
                    .isTrue();
        }
    }

    @Test
    void freezingASingleFileTakesItsCompanionsAndLeavesTheRestOfTheFolder() throws IOException {
        Path letter = write("letter.docx", LETTER);
        write("terms.docx", new WordFile().bytes(WordFile.paragraph("{{ image('seal.png') }}")));
        Path data = write("data.json", "[{\"photo\": {\"src\": \"people\\/a b.jpg\"}}]".getBytes(UTF_8));
        touch("our logo.png", "seal.png", "people/a b.jpg", "faces/7.gif", "config.yml", "components/law/template.md");
        touch("holiday.jpg", "tax return.docx", "people/other.jpg", "out/000001.docx", "installer.dmg");

        TemplateFiles frozen = TemplateFiles.open(letter).freeze(List.of(data, root.resolve("out")));

        assertThat(frozen.list(""))
                .containsExactlyInAnyOrder(
                        "letter.docx",
                        "terms.docx",
                        "our logo.png",
                        "seal.png",
                        "people/a b.jpg",
                        "faces/7.gif",
                        "config.yml",
                        "components/law/template.md");
    }

    @Test
    void freezingAFolderLeavesOutTheDataTheOutputAndLitter() throws IOException {
        write("template.docx", LETTER);
        touch("terms.docx", "any/thing.bin", "data.csv", "out/1.pdf", "~$mplate.docx", ".git/config", "Thumbs.db");

        TemplateFiles frozen = TemplateFiles.open(root).freeze(List.of(root.resolve("data.csv"), root.resolve("out")));

        assertThat(frozen.name()).isEqualTo("template.docx");
        assertThat(frozen.list("")).containsExactly("any/thing.bin", "template.docx", "terms.docx");
    }

    @Test
    void sharedComponentsAreFrozenInFromADiskAndNeverForAnUpload() throws IOException {
        byte[] config = ("COMPONENT_SOURCES: ['" + root.resolve("library") + "']").getBytes(UTF_8);
        write("t/config.yml", config);
        write("t/components/law.md", new byte[] {1});
        touch(
                "t/offer.md",
                "t/reference.docx",
                "library/law.md",
                "library/sign/template.md",
                "library/key.pem",
                "library/top.html");

        TemplateFiles frozen = TemplateFiles.open(root.resolve("t")).freeze(List.of());

        assertThat(frozen.name()).isEqualTo("offer.md");
        assertThat(frozen.list("components"))
                .containsExactly("components/law.md", "components/sign/template.md", "components/top.html");
        assertThat(frozen.read("components/law.md")).containsExactly(1);
        byte[] upload = OdtFile.zip(Map.of("template.docx", LETTER, "config.yml", config), 0);
        assertThat(TemplateFiles.of("t.zip", upload).list("components")).isEmpty();
    }

    @Test
    void theHashFollowsContentAndNotTheWayItWasPacked() throws IOException {
        write("letter.docx", LETTER);
        write("a.png", new byte[] {1});
        String hash = TemplateFiles.open(root).hash();
        Map<String, byte[]> zipped =
                Map.of("t/letter.docx", LETTER, "t/a.png", new byte[] {1}, "__MACOSX/t/._a.png", new byte[3]);

        assertThat(TemplateFiles.of("t.zip", OdtFile.zip(zipped, 0)).hash()).isEqualTo(hash);
        assertThat(TemplateFiles.of("u.zip", OdtFile.zip(zipped, 1L << 40)).hash())
                .isEqualTo(hash);
        write("a.png", new byte[] {2});
        assertThat(TemplateFiles.open(root).hash()).isNotEqualTo(hash);
    }

    @Test
    void anArchiveKeepsTheConversionButAnUploadCannotBringOne() {
        byte[] rtf = "{\\rtf1 a}".getBytes(UTF_8);
        byte[] archive = TemplateFiles.of("C:\\letters\\a.rtf", rtf)
                .withConverted(LETTER)
                .toArchive();

        TemplateFiles stored = TemplateFiles.fromArchive(archive);

        assertThat(stored.name()).isEqualTo("a.rtf");
        assertThat(stored.original()).isEqualTo(rtf);
        assertThat(stored.document()).isEqualTo(LETTER);
        assertThat(stored.toArchive()).isEqualTo(archive);
        assertThat(TemplateFiles.of("upload", archive).document()).isEqualTo(rtf);
    }

    @Test
    void whatCannotBeATemplateIsRefusedWithTheCause() throws IOException {
        assertThatThrownBy(() -> TemplateFiles.open(root.resolve("no.docx"))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> TemplateFiles.open(root)).hasMessageContaining("holds no template");
        touch("a.docx", "b.docx");
        assertThatThrownBy(() -> TemplateFiles.open(root)).hasMessageContaining("a.docx, b.docx");
        assertThatThrownBy(() -> TemplateFiles.of("t.zip", OdtFile.zipOfText(Map.of("../a.docx", ""))))
                .hasMessageContaining("leads outside");
        try (RandomAccessFile huge = new RandomAccessFile(root.resolve("a.docx").toFile(), "rw")) {
            huge.setLength(101L << 20);
        }
        assertThatThrownBy(() -> TemplateFiles.open(root.resolve("a.docx"))).hasMessageContaining("larger than 100 MB");
    }

    private Path write(String path, byte[] content) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.write(root.resolve(path), content);
    }

    private void touch(String... paths) throws IOException {
        for (String path : paths) {
            write(path, new byte[] {'x'});
        }
    }

    @Test
    void aTruncatedFileIsFrozenAsItIsAndRefusedByItsReader() throws IOException {
        byte[] half = Arrays.copyOf(LETTER, 100);
        write("assets/figures.gz", new byte[] {0x1f, (byte) 0x8b, 8});
        TemplateFiles frozen = TemplateFiles.open(write("letter.docx", half)).freeze(List.of());

        assertThat(frozen.original()).isEqualTo(half);
        assertThat(frozen.list("")).containsExactly("assets/figures.gz", "letter.docx");
    }
}
