package dev.pressrun.scheduler.console;

import dev.pressrun.engine.jinja.Use;
import dev.pressrun.engine.value.ColumnNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field of a template, and the column that fills it.
 *
 * @param column null if there is none
 * @param sample that column in the first record
 */
record ColumnMatch(String field, boolean required, @Nullable String column, String sample) {

    static List<ColumnMatch> of(List<Use> uses, List<String> columns, List<FieldValue> first, boolean grouped) {
        Map<String, Boolean> fields = new LinkedHashMap<>();
        uses.forEach(use -> fields.merge(use.path(), use.required(), Boolean::logicalOr));
        List<ColumnMatch> matches = new ArrayList<>();
        fields.forEach((field, required) -> {
            String path = grouped ? field.replaceFirst("(?i)^rows\\[]\\.", "") : field;
            if (grouped && path.matches("(?i)rows(\\[])?")) {
                return;
            }
            String column = columns.stream()
                    .filter(name -> overlap(name, path))
                    .findFirst()
                    .orElse(null);
            String sample = first.stream()
                    .filter(value -> overlap(value.path(), path))
                    .map(FieldValue::text)
                    .findFirst()
                    .orElse("");
            matches.add(new ColumnMatch(field, required, column, sample));
        });
        return matches;
    }

    /** Whether one path leads into the other, as {@code start} does into {@code start.year}. */
    static boolean overlap(String column, String field) {
        List<String> one = steps(column);
        List<String> other = steps(field);
        int shared = Math.min(one.size(), other.size());
        return one.subList(0, shared).equals(other.subList(0, shared))
                || ColumnNames.bareKey(column).equals(ColumnNames.bareKey(field));
    }

    private static List<String> steps(String path) {
        return Stream.of(path.replaceAll("\\[\\d*]", "").split("\\.", -1))
                .map(ColumnNames::bareKey)
                .toList();
    }
}
