package dev.pressrun.engine.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds zips, and OpenDocument texts from markup. */
public final class OdtFile {
    private static final String URN = "urn:oasis:names:tc:opendocument:xmlns:";
    private static final String TYPE = "application/vnd.oasis.opendocument.text";

    private OdtFile() {}

    public static byte[] of(String styles, String body) {
        String content = "<office:document-content xmlns:office='URNoffice:1.0' xmlns:text='URNtext:1.0'"
                + " xmlns:draw='URNdrawing:1.0' xmlns:svg='URNsvg-compatible:1.0' xmlns:style='URNstyle:1.0'"
                + " xmlns:xlink='http://www.w3.org/1999/xlink'><office:automatic-styles>" + styles
                + "</office:automatic-styles><office:body><office:text>" + body
                + "</office:text></office:body></office:document-content>";
        String manifest = "<m:manifest xmlns:m='URNmanifest:1.0'><m:file-entry m:full-path='/' m:media-type='" + TYPE
                + "'/><m:file-entry m:full-path='content.xml' m:media-type='text/xml'/></m:manifest>";
        return zipOfText(Map.of(
                "mimetype", TYPE,
                "content.xml", content.replace("URN", URN),
                "META-INF/manifest.xml", manifest.replace("URN", URN)));
    }

    public static byte[] zipOfText(Map<String, String> files) {
        return zip(
                files.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, file -> file.getValue()
                        .getBytes(UTF_8))),
                0);
    }

    public static byte[] zip(Map<String, byte[]> files, long time) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTime(time);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
