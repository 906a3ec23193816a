package dev.pressrun.engine.docx;

import static dev.pressrun.engine.docx.WordFile.p;
import static dev.pressrun.engine.docx.WordFile.picture;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Missing;
import dev.pressrun.engine.jinja.Render;
import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.opc.Zip;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
    private static final byte[] WIDE = Pictures.of("png", 40, 20);

    private static List<byte[]> shown(Outline out) {
        return out.targets("a:blip", "r:embed").stream().map(out.parts()::bytes).toList();
    }

    @Test
    void oneSideKeepsTheRatioAndThePictureIsStoredOnce() {
        Outline out = WordFile.of("{{ image('a.png', width='20mm') }}{{ logo }}{{ image('') }}")
                .withMargin("header", "{{ image('a.png') }}")
                .beside("a.png", WIDE)
                .render(Map.of(
                        "logo",
                        Map.of(
                                "$type",
                                "image",
                                "height",
                                "1in",
                                "src",
                                "data:image/png;base64," + Base64.getEncoder().encodeToString(WIDE))));
        assertThat(out.values("wp:extent", "cx")).containsExactly("720000", "1828800");
        assertThat(out.values("wp:extent", "cy")).containsExactly("360000", "914400");
        assertThat(out.lines("header")).containsExactly("<picture>");
        assertThat(out.parts().names())
                .filteredOn(name -> name.contains("media"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"1,64,0,0", "2,64,1,0", "3,64,1,1", "4,64,0,1", "5,32,0,0", "6,32,1,0", "7,32,1,1", "8,32,0,1"})
    void aPhotoIsTurnedAsItsCameraSaid(int orientation, int width, int darkColumn, int darkRow) {
        Outline out = WordFile.of("{{ image('p.jpg') }}")
                .beside("p.jpg", Pictures.photo("site", orientation))
                .render("{}");
        BufferedImage image = Pictures.decode(shown(out).get(0));
        assertThat(image.getWidth()).isEqualTo(width);
        assertThat(out.values("wp:extent", "cx")).containsExactly(Integer.toString(width * 12_700));
        assertThat(image.getRGB(width * (1 + 2 * darkColumn) / 4, image.getHeight() * (1 + 2 * darkRow) / 4) & 0xFF)
                .isLessThan(50);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "image('none.png'); there is no file \"none.png\"",
                "image('text.png'); text.png is not a PNG",
                "image('a.png', width='wide'); as a length in mm",
                "image('huge.png'); limit of 100 megapixels",
                "barcode('letters', 'ean13'); does not fit a ean13 code"
            })
    void aBadPictureIsNamedWithItsTag(String call, String complaint) {
        byte[] huge = WIDE.clone();
        ByteBuffer.wrap(huge).putInt(16, 20_000).putInt(20, 20_000);
        WordFile file = WordFile.of("{{ " + call + " }}")
                .beside("a.png", WIDE)
                .beside("huge.png", huge)
                .beside("text.png", "words".getBytes(UTF_8));
        assertThatThrownBy(() -> file.render("{}"))
                .hasMessageContaining(complaint)
                .hasMessageContaining("body, paragraph 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "qrcode(v); Größe 12 €",
                "barcode(v); INV-0042",
                "barcode(v, 'ean13'); 4006381333931",
                "barcode(v, 'pdf417'); REF 77"
            })
    void aCodeScansBackToItsValue(String call, String value) throws NotFoundException {
        BufferedImage image =
                Pictures.decode(shown(WordFile.of("{{ " + call + " }}").render(Map.of("v", value)))
                        .get(0));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        BinaryBitmap bitmap = new BinaryBitmap(
                new HybridBinarizer(new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels)));
        assertThat(new MultiFormatReader().decode(bitmap).getText()).isEqualTo(value);
    }

    @Test
    void placeholdersThatShareAFileAreReplacedOneByOne() {
        byte[] tall = Pictures.of("jpeg", 8, 16);
        WordFile file = WordFile.of(p(picture("img", "seal"), picture("img", "portrait")))
                .withPart("img", "image", "word/media/image1.png", "image/png", WIDE)
                .beside("tall.jpg", tall);
        assertThat(shown(file.render("{'$replace': {'portrait': 'tall.jpg'}}"))).containsExactly(WIDE, tall);
        assertThat(file.render("{'$replace': {'image1.png': 'tall.jpg'}}")
                        .parts()
                        .names())
                .doesNotContain("word/media/image1.png");
        assertThatThrownBy(() -> file.render("{'$replace': {'stamp': 'tall.jpg'}}"))
                .hasMessageContaining("it has image1.png, portrait, seal");
    }

    @Test
    void anEmbeddedFileIsFoundByItsCopyBesideTheTemplate() {
        byte[] dummy = {1, 2};
        byte[] real = {3};
        Outline out = WordFile.of(
                        p("<w:r><w:object r:id=\"sheet\"/></w:r>", "{{ replace_media('dummy.xlsx', 'real.xlsx') }}"))
                .withPart("sheet", "package", "word/embeddings/Sheet1.xlsx", "application/x-sheet", dummy)
                .beside("dummy.xlsx", dummy)
                .beside("real.xlsx", real)
                .render("{}");
        assertThat(out.parts().bytes(out.targets("w:object", "r:id").get(0))).isEqualTo(real);
    }

    @Test
    void whatOnlyRemovedTextShowsIsNotInThePackage() {
        WordFile file = WordFile.of(
                        p("{% if a %}", picture("one", "first"), picture("logo", ""), "{% endif %}"),
                        p("{% if b %}", picture("two", "second"), "<w:r><w:object r:id=\"sheet\"/></w:r>"),
                        p("<w:hyperlink r:id=\"offer\">" + WordFile.run("", "offer") + "</w:hyperlink>", "{% endif %}"),
                        p(picture("logo", "always")))
                .withPart("one", "image", "word/media/one.png", "image/png", WIDE)
                .withPart("two", "image", "word/media/two.png", "image/png", WIDE)
                .withPart("logo", "image", "word/media/logo.png", "image/png", WIDE)
                .withPart("sheet", "package", "word/embeddings/prices.xlsx", "application/x-sheet", new byte[1])
                .withLink("offer", "https://example.org/offer")
                .beside("tall.jpg", Pictures.of("jpeg", 8, 16));

        OpcPackage first = file.render("{'a': true, 'b': false}").parts();
        assertThat(first.names()).containsExactly("word/media/one.png", "word/media/logo.png", "word/main.xml");
        assertThat(first.relationships(first.main())).noneMatch(Relationship::external);
        assertThat(new String(first.types().toBytes(), UTF_8)).doesNotContain("two.png", "prices");
        assertThat(file.render("{'a': false, 'b': true, '$replace': {'first': 'tall.jpg'}}")
                        .parts()
                        .names())
                .containsExactly(
                        "word/media/two.png", "word/media/logo.png", "word/embeddings/prices.xlsx", "word/main.xml");
    }

    @Test
    void aRemovedChartTakesItsWorkbookAlong() {
        OpcPackage template =
                OpcPackage.read(WordFile.of(p("{% if a %}", "<w:r><w:drawing r:id=\"chart\"/></w:r>", "{% endif %}"))
                        .withPart("chart", "chart", "word/chart.xml", "application/xml", "<c/>".getBytes(UTF_8))
                        .bytes());
        template.put("word/figures.xlsx", new byte[1]);
        template.relationships("word/chart.xml")
                .add(new Relationship("rId1", Relationship.OFFICE + "package", "word/figures.xlsx", false));
        Render render =
                new Render(Map.of(), new Environment(Missing.ERROR, Locale.US, ZonedDateTime.now(ZoneOffset.UTC)));
        byte[] out = DocxTemplate.compile(
                        template.toBytes(), "a.docx", Assets.NONE, DocxOptions.DEFAULT, Library.standard())
                .render(render);
        assertThat(Zip.read(out).keySet()).noneMatch(name -> name.contains("chart") || name.contains("figures"));
    }
}
