package dev.pressrun.engine.signature;

import dev.pressrun.engine.opc.Zip;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells apart the files that share the zip signature, by what they declare inside. */
final class ZipSignature {
    private static final Pattern WORD_MAIN = Pattern.compile(
            "(wordprocessingml\\.(document|template)|ms-word\\.\\w+\\.macroEnabled\\w*)\\.main\\+xml",
            Pattern.CASE_INSENSITIVE);
    private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";

    private ZipSignature() {}

    static Signature of(byte[] file) {
        if (hasPassword(file)) {
            return Signature.ENCRYPTED;
        }
        Map<String, byte[]> entries;
        try {
            entries = Zip.read(file);
        } catch (ProblemException e) {
            if (e.code() == Code.LIMIT_EXCEEDED) {
                throw e;
            }
            return Signature.TRUNCATED;
        }
        String contentTypes = text(entries, "[Content_Types].xml");
        if (!contentTypes.isEmpty()) {
            return ofOfficeOpenXml(contentTypes);
        }
        String mediaType = text(entries, "mimetype").strip();
        if (mediaType.startsWith(OPEN_DOCUMENT)) {
            return text(entries, "META-INF/manifest.xml").contains("encryption-data")
                    ? Signature.ENCRYPTED
                    : ofOpenDocument(mediaType.substring(OPEN_DOCUMENT.length()));
        }
        return entries.containsKey("word/document.xml") ? Signature.TRUNCATED : Signature.ZIP;
    }

    private static Signature ofOfficeOpenXml(String contentTypes) {
        if (WORD_MAIN.matcher(contentTypes).find()) {
            return Signature.WORD;
        }
        if (contentTypes.contains("presentationml") || contentTypes.contains("ms-powerpoint")) {
            return Signature.PRESENTATION;
        }
        return contentTypes.contains("spreadsheetml") || contentTypes.contains("ms-excel")
                ? Signature.SPREADSHEET
                : Signature.UNKNOWN;
    }

    private static Signature ofOpenDocument(String kind) {
        return switch (kind.replace("-template", "")) {
            case "text" -> Signature.ODT;
            case "spreadsheet" -> Signature.SPREADSHEET;
            case "presentation" -> Signature.PRESENTATION;
            default -> Signature.UNKNOWN;
        };
    }

    // APPNOTE 4.4.4: bit 0 of the first local header's flags.
    private static boolean hasPassword(byte[] zip) {
        return zip.length > 6 && zip[2] == 3 && (zip[6] & 1) == 1;
    }

    // Dropping NUL reads UTF-16 well enough to find an ASCII word.
    private static String text(Map<String, byte[]> entries, String name) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                .map(entry -> new String(entry.getValue(), StandardCharsets.ISO_8859_1).replace("\0", ""))
                .findFirst()
                .orElse("");
    }
}
