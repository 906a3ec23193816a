package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.FormatSpec;
import dev.pressrun.engine.value.Cell;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Python's {@code "{:,.2f}".format(value)}. */
final class BraceFormat {
    private final List<?> positional;
    private final Map<?, ?> named;
    private final Frame frame;
    private long used;

    BraceFormat(List<?> positional, Map<?, ?> named, Frame frame) {
        this.positional = positional;
        this.named = named;
        this.frame = frame;
    }

    String apply(String format) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            char c = format.charAt(at);
            if (c != '{' && c != '}') {
                text.append(c);
                at++;
            } else if (at + 1 < format.length() && format.charAt(at + 1) == c) {
                text.append(c);
                at += 2;
            } else {
                int end = endOfField(format, at);
                text.append(field(format.substring(at + 1, end)));
                Limits.checkText(text.length());
                at = end + 1;
            }
        }
        return text.toString();
    }

    private static int endOfField(String format, int start) {
        int depth = 0;
        for (int i = start; i < format.length() && depth >= 0; i++) {
            depth += format.charAt(i) == '{' ? 1 : format.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw Values.invalid(
                "the format " + Values.describe(format) + " has a brace without its partner; double it to print it");
    }

    private String field(String field) {
        int colon = field.indexOf(':');
        String name = colon < 0 ? field : field.substring(0, colon);
        boolean converted = name.length() >= 2 && name.charAt(name.length() - 2) == '!';
        Object value = find(converted ? name.substring(0, name.length() - 2) : name);
        if (converted) {
            value = name.endsWith("s") ? Values.text(value) : Notation.python(value);
        }
        return colon < 0 ? Values.text(value) : format(value, apply(field.substring(colon + 1)), frame);
    }

    private @Nullable Object find(String name) {
        String path = name.replace("]", "").replace('[', '.');
        if (path.isEmpty() || path.startsWith(".")) {
            path = used++ + path;
        }
        AttributePath keys = AttributePath.of(path);
        boolean byPosition = !keys.keys().isEmpty() && keys.keys().get(0) instanceof Long;
        if (byPosition && Members.find(positional, keys.keys().get(0)) == Frame.ABSENT) {
            throw Values.invalid("a format has more places than it is given values");
        }
        return keys.in(byPosition ? positional : named, frame.render());
    }

    static String format(@Nullable Object value, String written, Frame frame) {
        if (written.isEmpty() || value instanceof Undefined) {
            return Values.text(value);
        }
        if (written.indexOf('%') >= 0 && !written.endsWith("%") && Values.dateOrNull(value) != null) {
            Arguments arguments = new Arguments("strftime", frame, new Object[] {value, written}, Map.of());
            return Values.text(frame.library().filter("strftime").call(arguments));
        }
        FormatSpec spec = FormatSpec.parse(written);
        if (value == null) {
            return spec.format("");
        }
        boolean numeric = spec.needsNumber()
                || (spec.type() == FormatSpec.NONE
                        && (value instanceof Number || (value instanceof Cell && spec.align() == '=')));
        if (!numeric) {
            return spec.format(Values.text(value));
        }
        BigDecimal number = Values.number(value);
        if (spec.needsWholeNumber() && !Numbers.isWhole(number)) {
            throw Values.isNot("a whole number", value);
        }
        return spec.format(number, !(value instanceof BigDecimal) && number.scale() <= 0);
    }
}
