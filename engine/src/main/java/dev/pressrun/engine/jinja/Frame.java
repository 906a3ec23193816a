package dev.pressrun.engine.jinja;

import dev.pressrun.engine.value.ColumnNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of one block, in a chain that ends at the record. Blocks have few, so they are searched in order. */
final class Frame implements Scope {
    /** Tells a name that is not there from one whose value is null. */
    static final Object ABSENT = new Object();

    private static final Object[] NO_VARIABLES = {};

    private final Render render;
    private final Library library;
    private final @Nullable Frame parent;
    private final @Nullable Map<?, ?> fields;

    /** Names and values in turn. */
    private @Nullable Object[] variables = NO_VARIABLES;

    private int size;

    private Frame(Render render, Library library, @Nullable Frame parent, @Nullable Map<?, ?> fields) {
        this.render = render;
        this.library = library;
        this.parent = parent;
        this.fields = fields;
    }

    static Frame root(Render render, Library library) {
        return new Frame(render, library, null, null);
    }

    Frame child() {
        return new Frame(render, library, this, null);
    }

    /** A block in which the keys of a map are variables. */
    Frame child(Map<?, ?> keys) {
        return new Frame(render, library, this, keys);
    }

    void set(String name, @Nullable Object value) {
        int at = indexOf(name);
        if (at < 0) {
            if (size == variables.length) {
                variables = Arrays.copyOf(variables, Math.max(6, size * 2));
            }
            at = size;
            variables[at] = name;
            size += 2;
        }
        variables[at + 1] = value;
    }

    /** Forgets this block's variables, for the next turn of a loop. */
    void clear() {
        size = 0;
    }

    private int indexOf(String name) {
        for (int i = 0; i < size; i += 2) {
            if (name.equals(variables[i])) {
                return i;
            }
        }
        return -1;
    }

    /** This block's own variables. */
    Map<String, @Nullable Object> variables() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        for (int i = 0; i < size; i += 2) {
            all.put(String.valueOf(variables[i]), variables[i + 1]);
        }
        return all;
    }

    @Override
    public @Nullable Object lookup(String name) {
        Object value = variable(name);
        if (value == ABSENT) {
            value = valueIn(render.record(), name);
        }
        if (value == ABSENT) {
            value = library.value(name, this);
        }
        return value == ABSENT ? Undefined.field(name, name, this, render) : value;
    }

    @Override
    public @Nullable Object field(String name) {
        for (Frame frame = this; frame != null; frame = frame.parent) {
            Map<?, ?> members = frame.parent == null ? render.record() : frame.fields;
            Object key = members == null ? null : ColumnNames.keyIn(members, name);
            if (frame.indexOf(name) >= 0 || key != null) {
                return frame.lookup(frame.indexOf(name) >= 0 ? name : String.valueOf(key));
            }
        }
        return lookup(name);
    }

    /** What a call of this name means. A field is never a function, so a column "image" does not hide image(). */
    @Nullable
    Object callee(String name) {
        Object value = variable(name);
        if (value instanceof TemplateFunction) {
            return value;
        }
        TemplateFunction function = library.function(name);
        return function == null ? lookup(name) : function;
    }

    private @Nullable Object variable(String name) {
        for (Frame frame = this; frame != null; frame = frame.parent) {
            int at = frame.indexOf(name);
            if (at >= 0) {
                return frame.variables[at + 1];
            }
            Object value = frame.fields == null ? ABSENT : valueIn(frame.fields, name);
            if (value != ABSENT) {
                return value;
            }
        }
        return ABSENT;
    }

    static @Nullable Object valueIn(Map<?, ?> map, Object key) {
        Object value = map.get(key);
        return value != null || map.containsKey(key) ? value : ABSENT;
    }

    /** Every name in sight, to suggest one from. */
    List<Object> names() {
        List<Object> names = new ArrayList<>(render.record().keySet());
        for (Frame frame = this; frame != null; frame = frame.parent) {
            names.addAll(frame.variables().keySet());
            if (frame.fields != null) {
                names.addAll(frame.fields.keySet());
            }
        }
        return names;
    }

    Library library() {
        return library;
    }

    @Override
    public Locale locale() {
        return render.environment().locale();
    }

    @Override
    public Render render() {
        return render;
    }
}
