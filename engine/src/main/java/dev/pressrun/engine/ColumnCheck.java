package dev.pressrun.engine;

import dev.pressrun.engine.jinja.Spelling;
import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.Header;
import dev.pressrun.engine.value.Row;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds a table's columns against the fields that a template reads, once for the whole run. */
final class ColumnCheck {
    private static final String ITEMS = "[]";

    private final Header header;
    private final RunOptions options;
    private final Row blank;

    ColumnCheck(Header header, RunOptions options) {
        this.header = header;
        this.options = options;
        Row row = header.row(Collections.nCopies(header.columns().size(), "").toArray());
        blank = options.groupBy() == null ? row : row.withRows(List.of());
    }

    /** The names by which a header can be told from the rows around it. */
    static Set<String> expected(List<Use> uses, RunOptions options) {
        Set<String> names = new HashSet<>();
        for (Use use : uses) {
            String path = inRow(use.path(), options);
            names.addAll(List.of(path, path.split("[.\\[]", 2)[0]));
        }
        Stream.of(options.groupBy(), options.localeField())
                .filter(Objects::nonNull)
                .forEach(names::add);
        return names;
    }

    /**
     * Refuses the source if it lacks a column that every record needs; gives a note on those that only some need.
     *
     * @param source its name, and how it was read
     */
    List<String> check(List<Use> uses, String source) {
        if (options.localeField() != null && !blank.containsKey(options.localeField())) {
            throw new ProblemException(
                    List.of(lacking(options.localeField(), new Place("--locale-field", "", ""), source)));
        }
        Map<String, Problem> needed = new LinkedHashMap<>();
        Set<String> absent = new LinkedHashSet<>();
        for (Use use : uses) {
            String path = inRow(use.path(), options).split("\\[", 2)[0];
            if (!has(path) && use.required() && options.missing().equals("error")) {
                needed.putIfAbsent(path, lacking(path, use.place(), source));
            } else if (!has(path)) {
                absent.add('"' + path + '"');
            }
        }
        if (!needed.isEmpty()) {
            throw new ProblemException(List.copyOf(needed.values()));
        }
        return absent.isEmpty() ? List.of() : List.of("no column for " + String.join(", ", absent));
    }

    private static String inRow(String path, RunOptions options) {
        String rows = Row.ROWS + ITEMS + ".";
        return options.groupBy() != null && path.regionMatches(true, 0, rows, 0, rows.length())
                ? path.substring(rows.length())
                : path;
    }

    /** What lies below a cell, such as a date's year, is not for the header to judge. */
    private boolean has(String path) {
        Object value = blank;
        for (String name : blank.containsKey(path) ? new String[0] : path.split("\\.", -1)) {
            if (value instanceof Row row && !row.containsKey(name)) {
                return false;
            }
            value = value instanceof Row row ? row.get(name) : value;
        }
        return true;
    }

    private Problem lacking(String path, Place place, String source) {
        List<String> columns = header.columns().stream().map(Column::name).toList();
        String suggestion = Spelling.suggestion(path, columns);
        String listed = columns.stream()
                .limit(20)
                .collect(Collectors.joining(", ", "; its columns are ", columns.size() > 20 ? " and more" : ""));
        String hint = path.equalsIgnoreCase(Row.ROWS)
                ? "; --group-by makes that list"
                : suggestion.isEmpty() ? listed : suggestion;
        return new Problem(Code.FIELD_MISSING, source + " has no column \"" + path + "\"" + hint, place);
    }
}
