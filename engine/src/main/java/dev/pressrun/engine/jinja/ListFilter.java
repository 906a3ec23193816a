package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Strings;
import dev.pressrun.engine.jinja.syntax.Operator;
import dev.pressrun.engine.value.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Jinja's filters that take a list as a whole. */
enum ListFilter implements Builtin {
    BATCH("value, linecount, fill_with"),
    COUNT("obj"),
    FIRST("seq"),
    JOIN("value, d, attribute"),
    LAST("seq"),
    LENGTH("obj"),
    LIST("value"),
    RANDOM("seq"),
    REVERSE("value"),
    SLICE("value, slices, fill_with"),
    SUM("iterable, attribute, start");

    private final String parameters;

    ListFilter(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public String parameters() {
        return parameters;
    }

    @Override
    public @Nullable Object apply(Arguments arguments) {
        Object value = arguments.required(0);
        return switch (this) {
            case BATCH -> batch(arguments.items(0), positive(arguments), arguments.get(2));
            case COUNT, LENGTH -> length(value);
            case FIRST, LAST, RANDOM -> pick(value instanceof List<?> list ? list : arguments.items(0), arguments);
            case JOIN -> join(attributes(arguments, 2), arguments.text(1, ""));
            case LIST -> new ArrayList<>(arguments.items(0));
            case REVERSE -> Values.isText(value) ? Strings.reverse(Values.text(value)) : reversed(arguments.items(0));
            case SLICE -> slice(arguments.items(0), positive(arguments), arguments.get(2));
            case SUM ->
                sum(attributes(arguments, 1), arguments.has(2) ? arguments.get(2) : (Object) 0L, arguments.frame());
        };
    }

    static long length(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.size();
        }
        return Values.isText(value)
                ? Strings.length(Values.text(value))
                : Sequences.items(value).size();
    }

    static String join(List<?> items, String separator) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            text.append(i == 0 ? "" : separator).append(Values.text(items.get(i)));
            Limits.checkText(text.length());
        }
        return text.toString();
    }

    static List<?> reversed(List<?> items) {
        List<?> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }

    /** Empty cells and absent optional fields are passed over, as a spreadsheet's own sum does. */
    static @Nullable Object sum(List<?> items, @Nullable Object start, Frame frame) {
        Object total = start;
        for (Object item : items) {
            boolean empty = item instanceof Undefined missing
                    ? missing.isOptional()
                    : item instanceof Cell && Values.isBlank(item);
            if (!empty) {
                total = Operators.apply(Operator.ADD, total, item, frame);
            }
        }
        return total;
    }

    private @Nullable Object pick(List<?> items, Arguments arguments) {
        if (items.isEmpty()) {
            return Undefined.BLANK;
        }
        return items.get(
                this == FIRST
                        ? 0
                        : this == LAST
                                ? items.size() - 1
                                : arguments.frame().render().random().nextInt(items.size()));
    }

    private static List<?> attributes(Arguments arguments, int index) {
        List<?> items = arguments.items(0);
        return arguments.get(index) == null
                ? items
                : AttributePath.of(arguments.get(index))
                        .inEach(items, null, arguments.frame().render());
    }

    private static int positive(Arguments arguments) {
        int count = arguments.integer(1);
        if (count < 1) {
            throw arguments.invalid("needs a count of at least 1");
        }
        Limits.checkItems(count);
        arguments.frame().render().spend(count);
        return count;
    }

    private static List<Object> batch(List<?> items, int size, @Nullable Object fill) {
        List<Object> batches = new ArrayList<>();
        for (int from = 0; from < items.size(); from += size) {
            List<@Nullable Object> batch = new ArrayList<>(items.subList(from, Math.min(items.size(), from + size)));
            if (fill != null) {
                batch.addAll(Collections.nCopies(size - batch.size(), fill));
            }
            batches.add(batch);
        }
        return batches;
    }

    private static List<Object> slice(List<?> items, int count, @Nullable Object fill) {
        List<Object> slices = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < count; i++) {
            boolean longer = i < items.size() % count;
            int to = from + items.size() / count + (longer ? 1 : 0);
            List<@Nullable Object> slice = new ArrayList<>(items.subList(from, to));
            if (fill != null && !longer) {
                slice.add(fill);
            }
            slices.add(slice);
            from = to;
        }
        return slices;
    }
}
