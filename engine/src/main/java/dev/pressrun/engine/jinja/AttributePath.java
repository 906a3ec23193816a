package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code attribute} argument of a filter: names or indexes with dots between them, or none for the item itself. */
record AttributePath(String written, List<Object> keys) {

    static AttributePath of(@Nullable Object attribute) {
        String written = Values.text(attribute).strip();
        List<Object> keys = new ArrayList<>();
        for (String part : written.isEmpty() ? List.<String>of() : Strings.split(written, ".", -1)) {
            keys.add(
                    !part.isEmpty() && Character.isDigit(part.charAt(0)) && Numbers.parse(part) instanceof Long index
                            ? index
                            : part);
        }
        return new AttributePath(written, keys);
    }

    @Nullable
    Object in(@Nullable Object item, Render render) {
        Object value = item;
        for (Object key : keys) {
            value = Members.get(value, key, written, render);
        }
        return value;
    }

    /** Its value in each item; the fallback, unless that is null, where it is missing. */
    List<@Nullable Object> inEach(List<?> items, @Nullable Object fallback, Render render) {
        List<@Nullable Object> values = Sequences.sized(items.size(), render);
        for (Object item : items) {
            Object value = in(item, render);
            values.add(value instanceof Undefined && fallback != null ? fallback : value);
        }
        return values;
    }
}
