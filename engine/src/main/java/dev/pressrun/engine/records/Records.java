package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.Header;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The records of a source, in constant memory. Opening reads the whole source once, so that a damaged file is refused
 * before any document is made and every column is known to its end.
 */
public final class Records implements Iterator<SourceRecord>, Closeable {
    private final RecordStore store = new RecordStore();
    private final @Nullable Groups groups;
    private final List<String> detected = new ArrayList<>();
    private long next;

    private Records(@Nullable String groupBy) {
        groups = groupBy == null ? null : new Groups(store, groupBy);
    }

    /** Throws {@link ProblemException} if the source as a whole cannot be read. */
    public static Records open(RecordSource source, ReadOptions options) throws IOException {
        Records records = new Records(options.groupBy());
        try {
            records.load(source, options);
            return records;
        } catch (IOException | RuntimeException e) {
            records.close();
            if (e instanceof ProblemException refusal) {
                throw new ProblemException(refusal.code(), source.name() + ": " + refusal.getMessage());
            }
            throw e;
        }
    }

    private void load(RecordSource source, ReadOptions options) throws IOException {
        Loading loading = new Loading(options, store, detected);
        if (source instanceof RecordSource.File file) {
            DataFile.load(file.path(), loading);
        } else if (source instanceof RecordSource.Stream stream) {
            DataFile.load(stream.content(), loading);
        } else if (source instanceof RecordSource.Query query) {
            QueryRows.load(query, loading);
        } else if (source instanceof RecordSource.Listed listed) {
            for (Map<String, ?> record : listed.records()) {
                store.add(store.size() + 1, JavaValues.record(record), List.of());
            }
        }
        if (groups != null) {
            groups.link();
            detected.add(store.size() + " rows grouped by \"" + options.groupBy() + "\"");
        }
    }

    public List<String> detected() {
        return List.copyOf(detected);
    }

    /** Null unless the source is a table. */
    public @Nullable Header header() {
        return store.header();
    }

    public long count() {
        return groups == null ? store.size() : groups.size();
    }

    @Override
    public boolean hasNext() {
        return next < count();
    }

    @Override
    public SourceRecord next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        try {
            return groups == null ? store.get(next++) : groups.get(next++);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (store) {
            if (groups != null) {
                groups.close();
            }
        }
    }
}
