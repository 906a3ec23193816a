package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Going through, making and slicing lists and text. */
final class Sequences {
    private Sequences() {}

    /** What a loop goes through: a list's items, a map's keys, a text's characters; nothing for null. */
    static List<?> items(@Nullable Object value) {
        if (value instanceof List<?> list) {
            return list;
        } else if (value instanceof Map<?, ?> map) {
            return new ArrayList<>(map.keySet());
        } else if (Values.isText(value)) {
            String text = Values.text(value);
            Limits.checkItems(text.length());
            return Strings.characters(text);
        } else if (value instanceof Undefined missing) {
            missing.require();
            return List.of();
        } else if (value == null) {
            return List.of();
        }
        throw Values.isNot("a list", value);
    }

    static List<?> unpacked(@Nullable Object value, int count) {
        List<?> items = items(value);
        if (items.size() != count) {
            throw Values.invalid("cannot unpack " + items.size() + " values into " + count + " names");
        }
        return items;
    }

    /** An empty list with room for that many items, which are counted as work. */
    static List<@Nullable Object> sized(long size, Render render) {
        Limits.checkItems(size);
        render.spend(size / 2);
        return new ArrayList<>((int) size);
    }

    /** The items as a tuple if the model is one. */
    static List<?> like(List<?> model, List<?> items) {
        return model instanceof Tuple ? Tuple.of(items) : items;
    }

    static Object slice(
            @Nullable Object value,
            @Nullable Object start,
            @Nullable Object stop,
            @Nullable Object step,
            Render render) {
        int stride = step == null ? 1 : Numbers.index(step);
        if (stride == 0) {
            throw Values.invalid("the step of a slice cannot be zero");
        }
        if (value == null || Values.isText(value)) {
            String text = Values.text(value);
            render.handle(text);
            if (stride == 1) {
                int length = Strings.length(text);
                return Strings.substring(text, bound(start, length, 0, 0), bound(stop, length, length, 0));
            }
            StringBuilder joined = new StringBuilder();
            pick(items(text), start, stop, stride, render).forEach(joined::append);
            return joined.toString();
        } else if (value instanceof List<?> list) {
            return like(list, pick(list, start, stop, stride, render));
        }
        throw Values.isNot("a list or text", value);
    }

    private static List<?> pick(
            List<?> items, @Nullable Object start, @Nullable Object stop, int stride, Render render) {
        int size = items.size();
        int shift = stride > 0 ? 0 : -1;
        int from = bound(start, size, stride > 0 ? 0 : size - 1, shift);
        int to = bound(stop, size, stride > 0 ? size : -1, shift);
        List<@Nullable Object> picked = sized(Math.max(0, ((long) to - from) / stride), render);
        for (long i = from; stride > 0 ? i < to : i > to; i += stride) {
            picked.add(items.get((int) i));
        }
        return picked;
    }

    /** A bound of a slice, counted from the end if negative, and kept within {@code shift} and {@code size + shift}. */
    static int bound(@Nullable Object written, int size, int fallback, int shift) {
        if (written == null) {
            return fallback;
        }
        int index = Numbers.index(written);
        return Math.max(shift, Math.min(size + shift, index < 0 ? index + size : index));
    }
}
