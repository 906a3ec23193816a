package dev.pressrun.engine.jinja;

import dev.pressrun.engine.value.Cell;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A hash of a record's content that is the same in every process. */
final class Seed {
    private Seed() {}

    static long of(@Nullable Object value) {
        long hash = 17;
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                hash += 31L * of(entry.getKey()) ^ of(entry.getValue());
            }
        } else if (value instanceof List<?> list) {
            for (Object item : list) {
                hash = 31 * hash + of(item);
            }
        } else if (value instanceof String || value instanceof Cell || value instanceof Number) {
            hash = Values.text(value).hashCode();
        }
        // Spread the bits: the first draws of java.util.Random are alike for seeds that are close.
        hash *= 0x9E3779B97F4A7C15L;
        return hash ^ (hash >>> 32);
    }
}
