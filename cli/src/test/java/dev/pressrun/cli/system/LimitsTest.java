package dev.pressrun.cli.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import dev.pressrun.cli.Pressrun;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Input far past each limit of docs/limits.md, given to the real command with a heap of 256 MB. */
class LimitsTest {
    private static final Content PLAIN = tags("{{ a }}");
    private static final Content RECORD = text("{\"a\": 1}");

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                argumentSet("a template file", repeated("", "x", 300, ""), RECORD, "100 MB"),
                argumentSet("a document unpacked", withLargePart(Letters.docxParts("")), RECORD, "128 MB"),
                argumentSet("a folder unpacked", withLargePart(Map.of("letter.md", "")), RECORD, "128 MB"),
                argumentSet("parts of a document", withParts(10_001), RECORD, "10,?000"),
                argumentSet("XML nesting", body("<w:sdt>".repeat(50_000) + "</w:sdt>".repeat(50_000)), RECORD, "256"),
                argumentSet("XML elements", body("<w:p/>".repeat(5_000_000)), RECORD, "1,?000,?000"),
                argumentSet("nested blocks", tags("{% if a %}".repeat(999) + "{% endif %}".repeat(999)), RECORD, "100"),
                argumentSet(
                        "nested brackets", tags("{{ " + "(".repeat(999) + "a" + ")".repeat(999) + " }}"), RECORD, "60"),
                argumentSet("recursion", tags("{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}"), RECORD, "200"),
                argumentSet("steps", loops(""), RECORD, "20,000,000"),
                argumentSet("a computed text", tags("{{ 'x' * 2000000000 }}"), RECORD, "10,000,000"),
                argumentSet("printed text", loops("{{ 'x' * 1000 }}"), RECORD, "limit"),
                argumentSet("printed paragraphs", loops("</w:t></w:r></w:p><w:p><w:r><w:t>"), RECORD, "limit"),
                argumentSet("picture pixels", tags("{{ image(a) }}"), picture(60_000), "100 megapixels"),
                argumentSet("a CSV row", PLAIN, gzipped(repeated("a,b\n1,2\n3,", "x", 300, "\n")), "4,194,304"),
                argumentSet("CSV columns", PLAIN, text("a" + ",b".repeat(20_000) + "\n1\n"), "16,384"),
                argumentSet("a JSON text", PLAIN, gzipped(repeated("{\"a\":\"", "x", 300, "\"}")), "limit"),
                argumentSet("JSON values", PLAIN, gzipped(repeated("{\"a\":[", "{},", 100, "1]}")), "limit"),
                argumentSet(
                        "JSON nesting", PLAIN, text("{\"a\":" + "[".repeat(99_999) + "]".repeat(99_999) + "}"), "100"));
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void whatIsPastALimitIsRefusedByItsFigure(Content template, Content records, String figure, @TempDir Path folder)
            throws Exception {
        List<String> command = Program.java(
                Pressrun.class,
                List.of("-Xmx256m", "-XX:+ExitOnOutOfMemoryError"),
                "render",
                write(template, folder.resolve("template.docx")),
                write(records, folder.resolve("records")),
                "-o",
                folder.resolve("out"));

        try (Program render = Program.start(folder.resolve("log"), command)) {
            assertThat(render.awaitExit()).as(render.output()).isIn(1, 2);
            assertThat(render.output())
                    .containsPattern(figure)
                    .doesNotContain("\tat ")
                    .hasSizeLessThan(4_000);
        }
    }

    private static Path write(Content content, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            content.writeTo(out);
        }
        return file;
    }

    private static Content text(String text) {
        return out -> out.write(text.getBytes(UTF_8));
    }

    private static Content body(String xml) {
        return out -> out.write(Letters.docx(xml));
    }

    private static Content tags(String text) {
        return body(Letters.paragraphs(text));
    }

    private static Content loops(String inner) {
        return tags("{% for i in range(99999) %}{% for j in range(99999) %}" + inner + "{% endfor %}{% endfor %}");
    }

    private static Content repeated(String start, String unit, int megabytes, String end) {
        return out -> {
            text(start).writeTo(out);
            byte[] megabyte = unit.repeat((1 << 20) / unit.length()).getBytes(UTF_8);
            for (int i = 0; i < megabytes; i++) {
                out.write(megabyte);
            }
            text(end).writeTo(out);
        };
    }

    private static Content gzipped(Content content) {
        return out -> {
            try (var gzip = new GZIPOutputStream(out)) {
                content.writeTo(gzip);
            }
        };
    }

    private static Content withLargePart(Map<String, String> parts) {
        return out -> {
            try (var zip = new ZipOutputStream(out)) {
                zip.setLevel(1);
                for (var part : parts.entrySet()) {
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    text(part.getValue()).writeTo(zip);
                }
                zip.putNextEntry(new ZipEntry("large.bin"));
                repeated("", " ", 300, "").writeTo(zip);
            }
        };
    }

    private static Content withParts(int count) {
        Map<String, String> parts = new HashMap<>(Letters.docxParts(""));
        for (int i = 0; i < count; i++) {
            parts.put("part" + i, "");
        }
        return out -> out.write(Letters.zip(parts));
    }

    /** A record with a PNG whose header claims a square of this side. */
    private static Content picture(int side) {
        return out -> {
            var small = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", small);
            ByteBuffer png =
                    ByteBuffer.wrap(small.toByteArray()).putInt(16, side).putInt(20, side);
            var checksum = new CRC32();
            checksum.update(png.array(), 12, 17);
            png.putInt(29, (int) checksum.getValue());
            text("{\"a\": \"data:image/png;base64," + Base64.getEncoder().encodeToString(png.array()) + "\"}")
                    .writeTo(out);
        };
    }
}
