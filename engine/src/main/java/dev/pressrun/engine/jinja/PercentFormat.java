package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Cursor;
import dev.pressrun.engine.jinja.python.FormatSpec;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Python's {@code "%5.2f" % value}. */
final class PercentFormat {
    private final String format;
    private final @Nullable Object argument;
    private final List<?> values;
    private final Frame frame;
    private int used;

    private PercentFormat(String format, @Nullable Object argument, Frame frame) {
        this.format = format;
        this.argument = argument;
        this.values = argument instanceof Tuple tuple ? tuple : Collections.singletonList(argument);
        this.frame = frame;
    }

    static String apply(String format, @Nullable Object argument, Frame frame) {
        return new PercentFormat(format, argument, frame).text();
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        int at = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            Cursor cursor = new Cursor(format, percent + 1);
            text.append(format, at, percent).append(cursor.take("%") == FormatSpec.NONE ? conversion(cursor) : "%");
            Limits.checkText(text.length());
            at = cursor.position();
        }
        if (used < values.size() && !(argument instanceof Map)) {
            throw Values.invalid("the format " + Values.describe(format) + " has fewer places than it is given values");
        }
        return text.append(format, at, format.length()).toString();
    }

    private String conversion(Cursor cursor) {
        String key = cursor.take("(") == FormatSpec.NONE ? null : cursor.until(')');
        String flags = "";
        for (char flag = cursor.take("-+ #0"); flag != FormatSpec.NONE; flag = cursor.take("-+ #0")) {
            flags = flags.indexOf(flag) < 0 ? flags + flag : flags;
        }
        int width = size(cursor);
        int precision = cursor.take(".") == FormatSpec.NONE ? -1 : size(cursor);
        cursor.take("hlL");
        char type = cursor.take("diuoxXeEfFgGcrsa");
        if (type == FormatSpec.NONE) {
            throw Values.invalid("the format " + Values.describe(format)
                    + " has a % that no letter such as s, d or f follows; write %% for the sign");
        }
        Object value = key == null ? next() : Members.get(argument, key, key, frame.render());
        boolean textual = "rsa".indexOf(type) >= 0
                || (type == 'c' && Values.isText(value))
                || value instanceof Undefined
                || value == null;
        boolean left = flags.contains("-") || width < 0;
        boolean zeros = flags.contains("0") && !left && !textual;
        FormatSpec spec = new FormatSpec(
                zeros ? "0" : " ",
                left ? '<' : zeros ? '=' : '>',
                flags.contains("+") ? '+' : flags.contains(" ") ? ' ' : FormatSpec.NONE,
                flags.contains("#"),
                Math.abs(width),
                FormatSpec.NONE,
                textual && "rsa".indexOf(type) < 0 ? -1 : precision,
                type == 'i' || type == 'u' ? 'd' : type);
        if (textual) {
            return spec.format(type == 'r' || type == 'a' ? Notation.python(value) : Values.text(value));
        }
        return spec.format(Values.number(value), false);
    }

    private int size(Cursor cursor) {
        return cursor.take("*") == FormatSpec.NONE ? cursor.number() : Numbers.index(next());
    }

    private @Nullable Object next() {
        if (used == values.size()) {
            throw Values.invalid("the format " + Values.describe(format) + " has more places than it is given values");
        }
        return values.get(used++);
    }
}
