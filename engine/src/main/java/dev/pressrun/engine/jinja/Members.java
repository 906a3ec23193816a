package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a dot or a subscript finds. Only data is reached, never a Java object's own members. */
final class Members {
    private Members() {}

    /** The member, or an {@link Undefined} named by the path. */
    static @Nullable Object get(@Nullable Object owner, @Nullable Object key, String path, Render render) {
        if (owner instanceof Undefined missing && !missing.isBlank()) {
            return missing.member(path);
        } else if (key instanceof Undefined missing && !missing.isBlank()) {
            return missing.standingFor(null);
        }
        Object value = find(owner, key);
        return value == Frame.ABSENT ? Undefined.field(path, Values.text(key), owner, render) : value;
    }

    /** {@link Frame#ABSENT} where there is none. */
    static @Nullable Object find(@Nullable Object owner, @Nullable Object key) {
        if (owner instanceof Map<?, ?> map) {
            return key instanceof String ? Frame.valueIn(map, key) : Dict.find(map, key);
        } else if (key instanceof String name) {
            return named(owner, name);
        } else if (Numbers.of(key) instanceof Long index) {
            return indexed(owner, index);
        }
        return Frame.ABSENT;
    }

    private static @Nullable Object named(@Nullable Object owner, String name) {
        if (owner instanceof Loop loop) {
            return loop.member(name);
        } else if (owner instanceof Namespace namespace) {
            return Frame.valueIn(namespace.members(), name);
        } else if (owner instanceof Tuple tuple) {
            return tuple.member(name);
        } else if (owner instanceof Number days && name.equals("days")) {
            // Subtracting dates gives a number of days, where Python gives an object with this member.
            return Numbers.whole(
                    Numbers.settled(days).setScale(0, RoundingMode.FLOOR).toBigInteger());
        }
        Object member = owner instanceof CustomValue custom ? custom.member(name) : Dates.part(owner, name);
        return member == null ? Frame.ABSENT : member;
    }

    private static @Nullable Object indexed(@Nullable Object owner, long index) {
        int size = owner instanceof List<?> list
                ? list.size()
                : Values.isText(owner) ? Strings.length(Values.text(owner)) : 0;
        long at = index < 0 ? index + size : index;
        if (at < 0 || at >= size) {
            return Frame.ABSENT;
        }
        return owner instanceof List<?> list
                ? list.get((int) at)
                : Strings.substring(Values.text(owner), (int) at, (int) at + 1);
    }
}
