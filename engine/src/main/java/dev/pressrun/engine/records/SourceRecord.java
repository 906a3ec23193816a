package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Problem;
import java.util.List;
import java.util.Map;

/**
 * One record as it was read.
 *
 * @param number its place among the records, from 1
 * @param line the line of the file, or the row of the sheet or query, where it starts
 * @param fields its data; empty if it could not be read
 * @param problems why it cannot be rendered; empty if it can
 */
public record SourceRecord(long number, long line, Map<String, Object> fields, List<Problem> problems) {

    public boolean failed() {
        return !problems.isEmpty();
    }

    public SourceRecord failing(List<Problem> causes) {
        return new SourceRecord(number, line, fields, causes);
    }
}
