package dev.pressrun.engine;

import dev.pressrun.engine.value.Cell;
import dev.pressrun.engine.value.Row;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Estimates the memory that a value takes. */
final class Weights {
    private static final int OVERHEAD = 48;

    private Weights() {}

    static long of(@Nullable Object value) {
        long weight = OVERHEAD;
        if (value instanceof String text) {
            weight += text.length();
        } else if (value instanceof Cell cell) {
            weight += cell.text().length();
        } else if (value instanceof Row row) {
            weight += of(row.cells()) + of(row.rows());
        } else if (value instanceof List<?> items) {
            for (Object item : items) {
                weight += of(item);
            }
        } else if (value instanceof Map<?, ?> members) {
            for (Object member : members.values()) {
                weight += of(member);
            }
        }
        return weight;
    }
}
