package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import dev.pressrun.engine.jinja.python.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes lists and dicts as Python prints them, or as JSON. */
final class Notation {
    private final StringBuilder text = new StringBuilder();
    private final boolean json;
    private final boolean sorted;
    private final @Nullable String indent;

    private Notation(boolean json, boolean sorted, @Nullable String indent) {
        this.json = json;
        this.sorted = sorted;
        this.indent = indent;
    }

    static String python(@Nullable Object value) {
        return new Notation(false, false, null).write(value, 0).toString();
    }

    static String pythonSorted(@Nullable Object value) {
        return new Notation(false, true, null).write(value, 0).toString();
    }

    /** With sorted keys and in ASCII, safe inside a script element, as Jinja writes it. */
    static String json(@Nullable Object value, @Nullable String indent) {
        return new Notation(true, true, indent).write(value, 0).toString();
    }

    private StringBuilder write(@Nullable Object value, int depth) {
        Limits.checkText(text.length());
        if (depth > Limits.CALL_DEPTH) {
            throw Limits.exceeded("the nesting of a value", Limits.CALL_DEPTH, "levels");
        }
        if (value instanceof Map<?, ?> map) {
            List<Map.Entry<?, ?>> entries = new ArrayList<>(map.entrySet());
            if (sorted) {
                entries.sort((a, b) -> Comparisons.compare(a.getKey(), b.getKey()));
            }
            return container("{", entries, "}", depth);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            write(json ? Values.text(entry.getKey()) : entry.getKey(), depth).append(": ");
            return write(entry.getValue(), depth);
        } else if (value instanceof Tuple tuple && !json) {
            return container("(", tuple, tuple.size() == 1 ? ",)" : ")", depth);
        } else if (value instanceof List<?> list) {
            return container("[", list, "]", depth);
        } else if (value == null) {
            return text.append(json ? "null" : "None");
        } else if (value instanceof Number || value instanceof Boolean) {
            return text.append(json ? Casing.lower(Values.text(value)) : Values.text(value));
        }
        return json ? jsonString(Values.text(value)) : text.append(Strings.quoted(Values.text(value)));
    }

    private StringBuilder container(String opener, List<?> items, String closer, int depth) {
        text.append(opener);
        for (int i = 0; i < items.size(); i++) {
            text.append(i == 0 ? "" : indent == null ? ", " : ",");
            newLine(depth + 1);
            write(items.get(i), depth + 1);
        }
        if (!items.isEmpty()) {
            newLine(depth);
        }
        return text.append(closer);
    }

    private void newLine(int depth) {
        if (indent != null) {
            Limits.checkText((long) indent.length() * depth);
            text.append('\n').append(indent.repeat(depth));
        }
    }

    private StringBuilder jsonString(String value) {
        text.append('"');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            int escape = "\"\\\n\r\t\b\f".indexOf(c);
            if (escape >= 0) {
                text.append('\\').append("\"\\nrtbf".charAt(escape));
            } else if (c < ' ' || c > 0x7F || "<>&'".indexOf(c) >= 0) {
                text.append("\\u").append(Strings.pad(Integer.toHexString(c), 4, "0", '>'));
            } else {
                text.append(c);
            }
        }
        return text.append('"');
    }
}
