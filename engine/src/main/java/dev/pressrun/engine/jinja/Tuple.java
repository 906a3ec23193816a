package dev.pressrun.engine.jinja;

import java.util.AbstractList;
import java.util.Collection;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Python's tuple. One made by {@code groupby} also has the members {@code grouper} and {@code list}. */
final class Tuple extends AbstractList<@Nullable Object> implements RandomAccess {
    private final @Nullable Object[] items;

    private Tuple(@Nullable Object[] items) {
        this.items = items;
    }

    static Tuple of(Collection<?> items) {
        return new Tuple(items.toArray());
    }

    static Tuple pair(@Nullable Object first, @Nullable Object second) {
        return new Tuple(new Object[] {first, second});
    }

    /** {@link Frame#ABSENT} where there is none. */
    @Nullable
    Object member(String name) {
        int index = name.equals("grouper") ? 0 : name.equals("list") ? 1 : -1;
        return index >= 0 && items.length == 2 ? items[index] : Frame.ABSENT;
    }

    @Override
    public @Nullable Object get(int index) {
        return items[index];
    }

    @Override
    public int size() {
        return items.length;
    }
}
