package dev.pressrun.engine;

import dev.pressrun.engine.names.SafePath;
import dev.pressrun.engine.records.SourceRecord;
import java.util.List;

/**
 * The input of one document. A job holds whole orders, so it never cuts a label sheet.
 *
 * @param name the document's path without extension: relative, safe on every file system and unique in the run
 * @param source what the records were read from
 * @param records one record, or those of a label sheet; a record that could not be read is here too, with its problems
 */
public record Order(String name, String source, List<SourceRecord> records) {

    /** The name of the order that a document or an appendix came from. */
    public static String nameOf(String path) {
        int appendix = path.indexOf(SafePath.APPENDIX);
        return path.substring(0, appendix >= 0 ? appendix : Math.max(0, path.lastIndexOf('.')));
    }

    /** The number of the first record. */
    public long number() {
        return records.get(0).number();
    }

    /** Roughly the bytes that the data takes in memory, for bounding slices and queues. */
    public long weight() {
        long weight = 0;
        for (SourceRecord record : records) {
            weight += Weights.of(record.fields());
        }
        return weight;
    }
}
