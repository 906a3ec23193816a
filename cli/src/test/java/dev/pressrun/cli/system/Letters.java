package dev.pressrun.cli.system;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A set of records for {@link #template}, made so that what must become of each is known from its number.
 *
 * @param tag tells these letters from those of any other set
 * @param badEvery each record whose number is a multiple of this has a word where a number must be
 */
public record Letters(String tag, int count, int badEvery) {
    static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships";
    static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static Letters allGood(String tag, int count) {
        return new Letters(tag, count, Integer.MAX_VALUE);
    }

    public static Path template(Path folder) throws IOException {
        return Files.write(
                folder.resolve("letter.docx"), docx(paragraphs("Dear {{ name }},", "Twice is {{ amount|abs * 2 }}.")));
    }

    public Path records(Path folder) throws IOException {
        var csv = new StringBuilder("name,amount\n");
        for (int record = 1; record <= count; record++) {
            csv.append(name(record)).append(',');
            csv.append(isBad(record) ? "plenty" : record).append('\n');
        }
        return Files.writeString(folder.resolve(tag + ".csv"), csv);
    }

    public boolean isBad(long record) {
        return record % badEvery == 0;
    }

    public String text(long record) {
        return "Dear " + name(record) + ",\nTwice is " + record * 2 + ".";
    }

    private String name(long record) {
        return "Zoë " + tag + "-" + record;
    }

    public static String paragraphs(String... texts) {
        return Stream.of(texts)
                .map(text -> "<w:p><w:r><w:t xml:space=\"preserve\">" + text + "</w:t></w:r></w:p>")
                .collect(Collectors.joining());
    }

    public static byte[] docx(String body) {
        return zip(docxParts(body));
    }

    public static Map<String, String> docxParts(String body) {
        return officeParts(
                "word/document.xml",
                "wordprocessingml.document.main",
                "<w:document xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\"><w:body>" + body
                        + "<w:sectPr/></w:body></w:document>");
    }

    static Map<String, String> officeParts(String main, String type, String content) {
        return Map.of(
                "[Content_Types].xml",
                """
                <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Override PartName="/%s" ContentType="application/vnd.openxmlformats-officedocument.%s+xml"/>
                </Types>""".formatted(main, type),
                "_rels/.rels",
                """
                <Relationships xmlns="%s"><Relationship Id="rId1" Type="%s/officeDocument" Target="%s"/>
                </Relationships>""".formatted(RELATIONSHIPS, OFFICE, main),
                main,
                content);
    }

    /** Equal parts give equal bytes. */
    public static byte[] zip(Map<String, String> parts) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var part : new TreeMap<>(parts).entrySet()) {
                var entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
