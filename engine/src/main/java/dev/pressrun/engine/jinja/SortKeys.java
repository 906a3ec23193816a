package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.value.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a list is ordered by. Cells are read as numbers if all that are filled are numbers, else as dates if all are
 * dates, else as text, so that the order is a total one. What is empty comes first.
 */
final class SortKeys {
    private final List<List<@Nullable Object>> columns = new ArrayList<>();
    private final int size;

    /** The attributes are paths with commas between them, or null for the items themselves. */
    SortKeys(List<?> items, @Nullable Object attributes, boolean caseSensitive, Render render) {
        size = items.size();
        for (String attribute : Strings.split(Values.text(attributes), ",", -1)) {
            List<@Nullable Object> column = AttributePath.of(attribute).inEach(items, null, render);
            Function<Cell, @Nullable Object> reading = allCells(column, Cell::number)
                    ? Cell::number
                    : allCells(column, Cell::date) ? Cell::date : Cell::text;
            column.forEach(render::handle);
            column.replaceAll(value -> key(value, reading, caseSensitive));
            columns.add(column);
        }
    }

    private static boolean allCells(List<?> values, Function<Cell, @Nullable Object> reading) {
        for (Object value : values) {
            if (!Values.isBlank(value)
                    && (value instanceof String || (value instanceof Cell cell && reading.apply(cell) == null))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Object key(
            @Nullable Object value, Function<Cell, @Nullable Object> reading, boolean caseSensitive) {
        if (value instanceof Undefined missing) {
            missing.require();
            return null;
        }
        Object key = value instanceof Cell cell ? (cell.text().isBlank() ? null : reading.apply(cell)) : value;
        return key instanceof String text && !caseSensitive ? Casing.lower(text) : key;
    }

    int compare(int first, int second) {
        for (List<@Nullable Object> column : columns) {
            Object a = column.get(first);
            Object b = column.get(second);
            int order = a == null || b == null ? Boolean.compare(a != null, b != null) : Comparisons.compare(a, b);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** The items' positions in order; equal items keep theirs. */
    List<Integer> order(boolean reverse) {
        List<Integer> positions = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            positions.add(i);
        }
        positions.sort((a, b) -> reverse ? compare(b, a) : compare(a, b));
        return positions;
    }

    List<@Nullable Object> sorted(List<?> items, boolean reverse) {
        List<@Nullable Object> sorted = new ArrayList<>(size);
        for (int position : order(reverse)) {
            sorted.add(items.get(position));
        }
        return sorted;
    }

    /** The first key of an item. */
    @Nullable
    Object key(int position) {
        return columns.get(0).get(position);
    }
}
