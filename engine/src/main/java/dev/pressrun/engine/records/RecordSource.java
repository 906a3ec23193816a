package dev.pressrun.engine.records;

import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/** Where records come from. The kind of a file is told by its content, never by its name. */
public sealed interface RecordSource {

    /** What errors and the manifest call this source. */
    String name();

    static RecordSource file(Path path) {
        return new File(String.valueOf(path.getFileName()), path);
    }

    /** The stream is read to its end, into a temporary file if it is long, and is closed. */
    static RecordSource stream(String name, InputStream content) {
        return new Stream(name, content);
    }

    /** The query runs in a read-only transaction, and the connection is closed afterwards. */
    static RecordSource query(String name, Connections connections, String sql) {
        return new Query(name, connections, sql);
    }

    /** Records that are in memory already: maps of text, numbers, booleans, dates, lists and further maps. */
    static RecordSource of(String name, List<? extends Map<String, ?>> records) {
        return new Listed(name, List.copyOf(records));
    }

    /** Opens a connection, as {@code dataSource::getConnection} does. */
    @FunctionalInterface
    interface Connections {
        Connection open() throws SQLException;
    }

    /** See {@link #file}. */
    record File(String name, Path path) implements RecordSource {}

    /** See {@link #stream}. */
    record Stream(String name, InputStream content) implements RecordSource {}

    /** See {@link #query}. */
    record Query(String name, Connections connections, String sql) implements RecordSource {}

    /** See {@link #of}. */
    record Listed(String name, List<Map<String, ?>> records) implements RecordSource {}
}
