package dev.pressrun.engine.jinja;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Jinja's filters that compare items with each other. */
enum OrderFilter implements Builtin {
    DICTSORT("value, case_sensitive, by, reverse"),
    GROUPBY("value, attribute, default, case_sensitive"),
    MAX("value, case_sensitive, attribute"),
    MIN("value, case_sensitive, attribute"),
    SORT("value, reverse, case_sensitive, attribute"),
    UNIQUE("value, case_sensitive, attribute");

    private final String parameters;

    OrderFilter(String parameters) {
        this.parameters = parameters;
    }

    @Override
    public String parameters() {
        return parameters;
    }

    @Override
    public @Nullable Object apply(Arguments arguments) {
        List<?> items = arguments.items(0);
        Render render = arguments.frame().render();
        return switch (this) {
            case DICTSORT -> sortEntries(arguments, render);
            case GROUPBY -> group(items, arguments, render);
            case MAX, MIN ->
                extreme(items, new SortKeys(items, arguments.get(2), arguments.flag(1, false), render), this == MAX);
            case SORT ->
                new SortKeys(items, arguments.get(3), arguments.flag(2, false), render)
                        .sorted(items, arguments.flag(1, false));
            case UNIQUE -> unique(items, new SortKeys(items, arguments.get(2), arguments.flag(1, false), render));
        };
    }

    private static List<?> sortEntries(Arguments arguments, Render render) {
        int by = List.of("key", "value").indexOf(arguments.text(2, "key"));
        if (by < 0) {
            throw arguments.invalid("sorts by \"key\" or by \"value\"");
        }
        List<?> pairs = ValueFilter.pairs(arguments.get(0));
        return new SortKeys(pairs, (long) by, arguments.flag(1, false), render).sorted(pairs, arguments.flag(3, false));
    }

    private static List<Object> group(List<?> items, Arguments arguments, Render render) {
        List<?> groupers = AttributePath.of(arguments.required(1)).inEach(items, arguments.get(2), render);
        SortKeys keys = new SortKeys(groupers, null, arguments.flag(3, false), render);
        List<Object> groups = new ArrayList<>();
        List<@Nullable Object> members = new ArrayList<>();
        int previous = -1;
        for (int position : keys.order(false)) {
            if (previous < 0 || keys.compare(previous, position) != 0) {
                members = new ArrayList<>();
                groups.add(Tuple.pair(groupers.get(position), members));
            }
            members.add(items.get(position));
            previous = position;
        }
        return groups;
    }

    /** What is empty is neither the least nor the greatest. */
    static @Nullable Object extreme(List<?> items, SortKeys keys, boolean greatest) {
        int best = -1;
        for (int i = 0; i < items.size(); i++) {
            if (keys.key(i) != null && (best < 0 || (greatest ? keys.compare(i, best) : keys.compare(best, i)) > 0)) {
                best = i;
            }
        }
        return best < 0 ? Undefined.BLANK : items.get(best);
    }

    private static List<?> unique(List<?> items, SortKeys keys) {
        Set<@Nullable Object> seen = new HashSet<>();
        List<@Nullable Object> kept = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (seen.add(Dict.key(keys.key(i)))) {
                kept.add(items.get(i));
            }
        }
        return kept;
    }
}
