package dev.pressrun.engine.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps ICU's formatters, which are slow to make. Most are not safe for two threads, so each thread has its own. */
final class Formatters {
    /** Patterns and locales can come from records, so their number has no bound of its own. */
    private static final int CAPACITY = 256;

    private static final ThreadLocal<Map<List<?>, Object>> KEPT = ThreadLocal.withInitial(HashMap::new);

    private Formatters() {}

    static <T> T get(Class<T> type, Supplier<T> maker, @Nullable Object... key) {
        Map<List<?>, Object> kept = KEPT.get();
        Object formatter = kept.get(Arrays.asList(key));
        if (formatter == null) {
            formatter = maker.get();
            if (kept.size() >= CAPACITY) {
                kept.clear();
            }
            kept.put(Arrays.asList(key), formatter);
        }
        return type.cast(formatter);
    }
}
