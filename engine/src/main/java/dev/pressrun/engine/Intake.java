package dev.pressrun.engine;

import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;

/**
 * Streams a run's orders in record order. The same data, template and options always give the same orders, so a reader
 * that was interrupted can skip those it has dealt with. Closing frees the temporary files.
 */
public interface Intake extends Iterator<Order>, AutoCloseable {

    /** What was found out about the source, such as {@code CSV}, {@code windows-1252}, {@code header on line 3}. */
    List<String> detected();

    /** The names of a table's columns as they are written; empty for JSON. */
    List<String> columns();

    /** The number of records, where it is known beforehand. */
    OptionalLong count();

    @Override
    void close();
}
