package dev.pressrun.engine.manifest;

import org.jspecify.annotations.Nullable;

/**
 * A file that a record gave.
 *
 * @param path relative to the run's output, with forward slashes
 * @param pages known only where the document was laid out, that is with PDF
 */
public record ManifestFile(
        String path, String format, long bytes, @Nullable Integer pages, String sha256) {}
