package dev.pressrun.engine.records;

import dev.pressrun.engine.value.ColumnNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a table, with the header picked out from among titles and notes.
 *
 * @param header null if there is no row at all, or none where the user said
 * @param matches how many of its names the template reads
 * @param below the rows after it that have been read already
 */
record TableTop(@Nullable RawRow header, int matches, List<RawRow> below) {
    private static final int SAMPLE_ROWS = 50;
    private static final int SAMPLE_CHARS = 1 << 20;
    private static final Pattern LABEL_OR_FIGURE =
            Pattern.compile("(?s).*:|#\\s.*|[-+]?\\d[-\\d\\s.,:/TZ+]{4,}|\\d{1,3}|\\d+[.,]\\d+");

    static TableTop read(RawRow.Source source, ReadOptions options) throws IOException {
        Integer named = options.headerRow();
        List<RawRow> rows = new ArrayList<>();
        long chars = 0;
        for (RawRow row;
                rows.size() < SAMPLE_ROWS
                        && (chars < SAMPLE_CHARS || rows.size() < 2)
                        && (row = source.next()) != null; ) {
            if (!row.isEmpty() && (named == null || row.line() >= named)) {
                rows.add(row);
                chars += row.cells().stream()
                        .mapToLong(cell -> cell.toString().length() + 1)
                        .sum();
            }
        }
        if (rows.isEmpty() || (named != null && rows.get(0).line() != named)) {
            return new TableTop(null, 0, List.of());
        }
        Set<String> expected =
                options.expected().stream().map(ColumnNames::bareKey).collect(Collectors.toSet());
        int at = named != null ? 0 : byNames(rows, byShape(rows), expected);
        // A line that cannot be read is more likely the header than a title, unless a row below it has the names.
        boolean recognised = matches(rows.get(at), expected) > 0;
        at = recognised
                ? at
                : IntStream.range(0, at)
                        .filter(i -> rows.get(i).fault() != null)
                        .findFirst()
                        .orElse(at);
        return new TableTop(rows.get(at), matches(rows.get(at), expected), rows.subList(at + 1, rows.size()));
    }

    /** The first row that fills most of the table's width, unless it reads like a note and the next such row does not. */
    private static int byShape(List<RawRow> rows) {
        int usual = rows.stream().mapToInt(RawRow::filled).sorted().toArray()[rows.size() * 3 / 4];
        int[] wide = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).filled() * 2 > usual)
                .toArray();
        for (int i : wide) {
            if (isAllNames(rows.get(i))
                    && (i == wide[0] || rows.get(i).filled() > rows.get(wide[0]).filled())) {
                return i;
            }
        }
        return wide.length == 0 ? 0 : wide[0];
    }

    /** Another row is the header if it has more of the template's names. Below the first choice it must hold names alone. */
    private static int byNames(List<RawRow> rows, int byShape, Set<String> expected) {
        int best = byShape;
        int most = matches(rows.get(best), expected);
        for (int i = 0; i < rows.size(); i++) {
            int matches = matches(rows.get(i), expected);
            if (matches > most && (i < byShape || matches > 1 || isAllNames(rows.get(i)))) {
                best = i;
                most = matches;
            }
        }
        return best;
    }

    private static boolean isAllNames(RawRow row) {
        return row.cells().stream()
                .allMatch(cell -> cell instanceof String text
                        && !LABEL_OR_FIGURE.matcher(text).matches());
    }

    private static int matches(RawRow row, Set<String> expected) {
        return (int) row.cells().stream()
                .map(Object::toString)
                .filter(name -> name.length() < 256)
                .flatMap(name -> Stream.of(name, name.split("\\.", 2)[0]))
                .map(ColumnNames::bareKey)
                .filter(expected::contains)
                .distinct()
                .count();
    }
}
