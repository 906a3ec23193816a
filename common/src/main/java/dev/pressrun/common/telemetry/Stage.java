package dev.pressrun.common.telemetry;

import java.util.Locale;

/** The steps that take time between a run's acceptance and its end. */
public enum Stage {
    /** Reading a run's records and cutting them into jobs. */
    SLICE,
    /** A job's wait in its topic. */
    QUEUE,
    /** Fetching and compiling a job's template, or finding it in the cache. */
    TEMPLATE,
    /** All of a job's documents. Conversions and uploads happen within it. */
    RENDER,
    /** One call of LibreOffice, for a document or a batch. */
    CONVERT,
    /** Storing one document or archive. */
    UPLOAD,
    COMMIT,
    /** Writing a run's manifest and print files. */
    FINISH;

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
