package dev.pressrun.engine.jinja;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of Python's lists. */
enum ListMethod implements Builtin {
    APPEND("self, item"),
    CLEAR("self"),
    COPY("self"),
    COUNT("self, item"),
    EXTEND("self, items"),
    INDEX("self, item, start, end"),
    INSERT("self, index, item"),
    POP("self, index"),
    REMOVE("self, item"),
    REVERSE("self"),
    SORT("self, reverse");

    private final String parameters;

    ListMethod(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public String parameters() {
        return parameters;
    }

    /** A missing field must stay in the list, to fail the record when it is printed. */
    @Override
    public boolean acceptsMissing() {
        return this == APPEND || this == EXTEND || this == INSERT;
    }

    @Override
    public @Nullable Object apply(Arguments arguments) {
        return switch (this) {
            case COPY -> new ArrayList<>(arguments.items(0));
            case COUNT ->
                arguments.items(0).stream()
                        .filter(item -> Equality.holds(item, arguments.required(1)))
                        .count();
            case INDEX -> (long) index(arguments);
            default -> change(arguments);
        };
    }

    private static int index(Arguments arguments) {
        List<?> list = Sequences.items(arguments.get(0));
        int from = Sequences.bound(arguments.get(2), list.size(), 0, 0);
        int to = Math.max(from, Sequences.bound(arguments.get(3), list.size(), list.size(), 0));
        int at = Comparisons.indexOf(
                list.subList(from, to), arguments.required(1), arguments.frame().render());
        if (at < 0) {
            throw arguments.invalid("does not find " + Values.describe(arguments.get(1)) + " in the list");
        }
        return from + at;
    }

    /** Any list of the record is a private copy by now, and holds values of every kind. */
    @SuppressWarnings("unchecked")
    private @Nullable Object change(Arguments arguments) {
        if (!(arguments.get(0) instanceof ArrayList<?> changeable)) {
            throw arguments.invalid("cannot change a tuple or a range; make a list of it with |list");
        }
        List<@Nullable Object> list = (List<@Nullable Object>) changeable;
        Render render = arguments.frame().render();
        render.spend(this == APPEND ? 0 : list.size() / 256);
        switch (this) {
            case APPEND -> list.add(arguments.required(1));
            case CLEAR -> list.clear();
            case EXTEND -> list.addAll(arguments.items(1));
            case INSERT -> list.add(Sequences.bound(arguments.required(1), list.size(), 0, 0), arguments.required(2));
            case REMOVE -> list.remove(index(arguments));
            case REVERSE -> Collections.copy(list, ListFilter.reversed(arguments.items(0)));
            case SORT ->
                Collections.copy(list, new SortKeys(list, null, true, render).sorted(list, arguments.flag(1, false)));
            default -> {
                return pop(list, arguments);
            }
        }
        Limits.checkItems(list.size());
        return null;
    }

    private static @Nullable Object pop(List<?> list, Arguments arguments) {
        int index = arguments.integer(1, -1);
        int at = index < 0 ? index + list.size() : index;
        if (at < 0 || at >= list.size()) {
            throw arguments.invalid("finds no item " + index + " in a list of " + list.size());
        }
        return list.remove(at);
    }
}
