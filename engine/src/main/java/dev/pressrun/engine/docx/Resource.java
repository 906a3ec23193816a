package dev.pressrun.engine.docx;

import dev.pressrun.engine.opc.Packed;
import dev.pressrun.engine.opc.Relationship;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a document may refer to beyond its template's own parts.
 *
 * @param entries what to add to the package with it
 */
record Resource(String type, String target, boolean external, List<Entry> entries) {

    /** A part, or the relationships of one, which need no content type of their own. */
    record Entry(String name, @Nullable String contentType, Packed content) {}

    static Resource link(String address) {
        return new Resource(Relationship.OFFICE + "hyperlink", address.isEmpty() ? "#" : address, true, List.of());
    }

    /** Named by its content, so that a document stores it once however often it is shown. */
    static Resource media(byte[] content, String extension, String contentType) {
        String name = "word/media/" + digest(content) + "." + extension;
        return new Resource(
                Relationship.OFFICE + "image",
                name,
                false,
                List.of(new Entry(name, contentType, Packed.quickly(name, content))));
    }

    static String digest(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content), 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
