package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.spill.LongArray;
import dev.pressrun.engine.spill.TextIndex;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.Header;
import dev.pressrun.engine.value.Row;
import dev.pressrun.engine.value.TypedCell;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Joins the stored records that share a value, wherever they stand. Groups come in the order of their first rows. */
final class Groups implements Closeable {
    private final RecordStore store;
    private final String column;
    private final LongArray firsts = new LongArray();

    /** The next record of the same group; zero ends it, since the first record follows none. */
    private final LongArray following = new LongArray();

    private long size;

    Groups(RecordStore store, String column) {
        this.store = store;
        this.column = column;
    }

    void link() throws IOException {
        Header header = store.header();
        if (header != null && header.indexOf(column) < 0) {
            throw new ProblemException(
                    Code.DATA_UNUSABLE,
                    "--group-by names the column \"" + column + "\", but the columns are "
                            + header.columns().stream().map(Column::name).collect(Collectors.joining(", ")));
        }
        if (header != null && header.indexOf(Row.ROWS) >= 0) {
            throw new ProblemException(
                    Code.DATA_UNUSABLE, "the column \"rows\" collides with the list that --group-by makes; rename it");
        }
        try (TextIndex lastOfKey = new TextIndex()) {
            for (long index = 0; index < store.size(); index++) {
                String key = key(store.get(index));
                long before = key.isEmpty() ? 0 : lastOfKey.put(key, index + 1);
                if (before == 0) {
                    firsts.set(size++, index);
                } else {
                    following.set(before - 1, index);
                }
            }
        }
    }

    long size() {
        return size;
    }

    /** A group fails with any of its rows, because a statement that lacks a line would be wrong. */
    SourceRecord get(long group) throws IOException {
        long index = firsts.get(group);
        SourceRecord first = store.get(index);
        List<Problem> problems = first.problems();
        if (problems.isEmpty() && key(first).isEmpty()) {
            problems = List.of(
                    new Problem(Code.RECORD_UNREADABLE, "there is no value of \"" + column + "\" to group by", null));
        }
        List<Map<String, Object>> rows = new ArrayList<>(List.of(first.fields()));
        long bytes = 0;
        while (problems.isEmpty() && (index = following.get(index)) != 0) {
            SourceRecord next = store.get(index);
            rows.add(next.fields());
            bytes += store.bytes(index) + 64;
            problems = bytes > Limits.RECORD_CHARS
                    ? List.of(Limits.exceeded("the group", Limits.RECORD_CHARS, "bytes"))
                    : next.problems().stream()
                            .map(problem -> new Problem(
                                    problem.code(), "on line " + next.line() + ", " + problem.message(), null))
                            .toList();
        }
        return new SourceRecord(group + 1, first.line(), problems.isEmpty() ? headed(rows) : first.fields(), problems);
    }

    private static Map<String, Object> headed(List<Map<String, Object>> rows) {
        if (rows.get(0) instanceof Row row) {
            return row.withRows(rows);
        }
        Map<String, Object> fields = new LinkedHashMap<>(rows.get(0));
        fields.put(Row.ROWS, rows);
        return fields;
    }

    private String key(SourceRecord record) {
        Header header = store.header();
        if (header != null && record.fields() instanceof Row row) {
            Object cell = row.cells().get(header.indexOf(column));
            if (cell instanceof String text && Row.isError(text)) {
                // Rows whose look-up failed have nothing in common.
                return "";
            }
            // Two numbers or dates may be shown alike and yet differ.
            return cell instanceof TypedCell typed && !typed.text().matches("\\d+")
                    ? typed.value().toString()
                    : cell.toString();
        }
        Object value = record.fields().get(column);
        if (value == null) {
            value = record.fields();
            for (String name : column.split("\\.", -1)) {
                value = value instanceof Map<?, ?> members ? members.get(name) : null;
            }
        }
        return Objects.toString(value, "");
    }

    @Override
    public void close() throws IOException {
        try (firsts) {
            following.close();
        }
    }
}
