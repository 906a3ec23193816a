package dev.pressrun.engine.jinja;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A view of a record's map that a template may change: changes stay here, and names still match as the record's do. */
final class PrivateMap extends AbstractMap<String, @Nullable Object> {
    private final Map<?, ?> shared;
    private final Map<String, @Nullable Object> own = new LinkedHashMap<>();
    private final Set<String> removed = new HashSet<>();
    private final Map<Object, Object> copies = new HashMap<>();

    PrivateMap(Map<?, ?> shared) {
        this.shared = shared;
    }

    private static boolean isContainer(Object value) {
        return (value instanceof Map || value instanceof List) && !(value instanceof CustomValue);
    }

    private static Object copy(Object container) {
        if (container instanceof Map<?, ?> map) {
            return new PrivateMap(map);
        }
        List<@Nullable Object> items = new ArrayList<>();
        for (Object item : (List<?>) container) {
            items.add(item != null && isContainer(item) ? copy(item) : item);
        }
        return items;
    }

    @Override
    public @Nullable Object get(Object key) {
        if (own.containsKey(key) || removed.contains(key)) {
            return own.get(key);
        }
        Object value = shared.get(key);
        return value != null && isContainer(value) ? copies.computeIfAbsent(key, unused -> copy(value)) : value;
    }

    @Override
    public boolean containsKey(Object key) {
        return own.containsKey(key) || (!removed.contains(key) && shared.containsKey(key));
    }

    @Override
    public @Nullable Object put(String key, @Nullable Object value) {
        return own.put(key, value);
    }

    @Override
    public @Nullable Object remove(Object key) {
        Object value = get(key);
        own.remove(key);
        removed.add(String.valueOf(key));
        return value;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        for (Object key : shared.keySet()) {
            if (!removed.contains(key)) {
                all.put(String.valueOf(key), get(key));
            }
        }
        all.putAll(own);
        return Collections.unmodifiableMap(all).entrySet();
    }
}
