package dev.pressrun.engine.jinja;

import dev.pressrun.engine.value.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A dict that a template made. Unlike a record's maps, it can have keys that are not text. */
final class Dict extends LinkedHashMap<@Nullable Object, @Nullable Object> {
    private static final long serialVersionUID = 1L;

    /** Stores under the key as {@link #find} will look for it. */
    void store(@Nullable Object key, @Nullable Object value) {
        Limits.checkItems(size());
        put(key(key), value);
    }

    /** The value in any map, or {@link Frame#ABSENT}. A cell finds the key that is its text, or else its number. */
    static @Nullable Object find(Map<?, ?> map, @Nullable Object key) {
        if (key instanceof Undefined missing) {
            missing.reach();
            return Frame.ABSENT;
        } else if (!(map instanceof Dict dict)) {
            return key == null || key instanceof List || key instanceof Map
                    ? Frame.ABSENT
                    : Frame.valueIn(map, Values.text(key));
        } else {
            Object value = dict.getOrDefault(key(key), Frame.ABSENT);
            if (value == Frame.ABSENT
                    && key instanceof Cell cell
                    && !dict.isEmpty()
                    && !(dict.keySet().iterator().next() instanceof String)) {
                value = dict.getOrDefault(key(Numbers.of(cell)), Frame.ABSENT);
                return value == Frame.ABSENT ? dict.getOrDefault(cell.yesOrNo(), Frame.ABSENT) : value;
            }
            return value;
        }
    }

    /** A form of the value whose {@code equals} agrees with the language's. */
    static @Nullable Object key(@Nullable Object value) {
        if (Values.isText(value) || value instanceof Undefined) {
            return Values.text(value);
        } else if (value instanceof Number number) {
            BigDecimal decimal = Numbers.settled(number).stripTrailingZeros();
            return decimal.scale() > 0 ? decimal : Numbers.whole(decimal.toBigInteger());
        } else if (value instanceof Tuple tuple) {
            List<@Nullable Object> parts = new ArrayList<>();
            for (Object part : tuple) {
                parts.add(key(part instanceof Tuple ? Values.text(part) : part));
            }
            return Tuple.of(parts);
        } else if (value instanceof List || value instanceof Map) {
            throw Values.invalid(Values.describe(value) + " cannot be a key");
        }
        return value;
    }

    /** Adds a map's entries, or a list's pairs. */
    void storeAll(@Nullable Object source, Render render) {
        for (Object entry : source instanceof Map<?, ?> map ? pairs(map) : Sequences.items(source)) {
            render.spend(1);
            List<?> pair = Sequences.unpacked(entry, 2);
            store(pair.get(0), pair.get(1));
        }
    }

    /** Values are asked for by key, since only then does a row refuse a spreadsheet's error. */
    static List<Object> pairs(Map<?, ?> map) {
        List<Object> pairs = new ArrayList<>(map.size());
        for (Object key : map.keySet()) {
            pairs.add(Tuple.pair(key, map.get(key)));
        }
        return pairs;
    }
}
