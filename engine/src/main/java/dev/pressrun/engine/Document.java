package dev.pressrun.engine;

import dev.pressrun.engine.manifest.ManifestFile;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** One rendered file. */
public final class Document {
    private final Format format;
    private final byte[] content;
    private final ManifestFile file;

    Document(String name, Format format, byte[] content, @Nullable Integer pages) {
        this.format = format;
        this.content = content;
        this.file = new ManifestFile(name + '.' + format.id(), format.id(), content.length, pages, sha256(content));
    }

    /** The relative path, with forward slashes and the extension. */
    public String path() {
        return file.path();
    }

    public Format format() {
        return format;
    }

    /** The bytes themselves, not a copy. */
    public byte[] content() {
        return content;
    }

    /** What the manifest says of this file. */
    public ManifestFile file() {
        return file;
    }

    private static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
