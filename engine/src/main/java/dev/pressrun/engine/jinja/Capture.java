package dev.pressrun.engine.jinja;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Keeps output, for a macro or a block that is used as a value. */
final class Capture implements Output {
    private final List<Fragment.Part> parts = new ArrayList<>();

    @Override
    public void text(String text, Slot slot) {
        add(new Fragment.Literal(text, slot));
    }

    @Override
    public void value(Object value, Slot slot) {
        if (value instanceof Fragment fragment) {
            fragment.replay(this);
        } else {
            add(new Fragment.Printed(isPlain(value) ? Values.text(value) : value, slot));
        }
    }

    /** Anything else may mean more to the host than its text. */
    private static boolean isPlain(Object value) {
        if (value instanceof Map<?, ?> map) {
            return !map.containsKey("$type");
        }
        return Values.isText(value)
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Temporal
                || value instanceof List
                || value instanceof CustomValue;
    }

    @Override
    public void missing(String path, Slot slot) {
        add(new Fragment.Gap(path, slot));
    }

    @Override
    public void mark(Mark mark) {
        add(new Fragment.Structure(mark));
    }

    private void add(Fragment.Part part) {
        Limits.checkItems(parts.size() / 4);
        parts.add(part);
    }

    /** Where the output would have begun. */
    Slot firstSlot(Slot fallback) {
        return parts.isEmpty() ? fallback : Objects.requireNonNullElse(Fragment.slotOfText(parts.get(0)), fallback);
    }

    /** A string if all of it is text in one slot, and else a fragment. */
    Object result() {
        Fragment fragment = new Fragment(parts);
        Slot first = parts.isEmpty() ? Slot.PLAIN : Fragment.slotOfText(parts.get(0));
        for (Fragment.Part part : parts) {
            if (first == null || !first.equals(Fragment.slotOfText(part))) {
                return fragment;
            }
        }
        return fragment.text();
    }
}
