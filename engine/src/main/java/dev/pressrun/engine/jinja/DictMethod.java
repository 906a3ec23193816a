package dev.pressrun.engine.jinja;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of Python's dicts. */
enum DictMethod implements Builtin {
    CLEAR,
    COPY,
    GET,
    ITEMS,
    KEYS,
    POP,
    POPITEM,
    SETDEFAULT,
    UPDATE,
    VALUES;

    @Override
    public String parameters() {
        return this == UPDATE ? "*" : this == GET || this == POP || this == SETDEFAULT ? "self, key, default" : "self";
    }

    @Override
    public boolean acceptsMissing() {
        return this == GET || this == POP || this == SETDEFAULT || this == UPDATE;
    }

    @Override
    public @Nullable Object apply(Arguments arguments) {
        Map<?, ?> map = (Map<?, ?>) Objects.requireNonNull(arguments.get(0));
        if (this == GET || this == POP || this == SETDEFAULT) {
            return keyed(map, arguments);
        }
        arguments.frame().render().spend(this == UPDATE ? 0 : map.size());
        return switch (this) {
            case COPY -> GlobalFunction.dict(arguments, 0);
            case ITEMS -> Dict.pairs(map);
            case KEYS -> new ArrayList<>(map.keySet());
            case VALUES -> {
                List<@Nullable Object> values = new ArrayList<>(map.size());
                map.keySet().forEach(key -> values.add(map.get(key)));
                yield values;
            }
            case POPITEM -> {
                if (map.isEmpty()) {
                    throw arguments.invalid("finds the object empty");
                }
                Tuple last = (Tuple) Dict.pairs(map).get(map.size() - 1);
                remove(map, last.get(0), arguments);
                yield last;
            }
            case CLEAR -> {
                new ArrayList<>(map.keySet()).forEach(key -> remove(map, key, arguments));
                yield null;
            }
            default -> {
                GlobalFunction.dict(arguments, 1).forEach((key, value) -> put(map, key, value, arguments));
                yield null;
            }
        };
    }

    private @Nullable Object keyed(Map<?, ?> map, Arguments arguments) {
        Object key = arguments.required(1);
        Object value = Dict.find(map, key);
        if (value != Frame.ABSENT && !(value instanceof Undefined)) {
            if (this == POP) {
                remove(map, key, arguments);
            }
            return value;
        } else if (this == SETDEFAULT) {
            put(map, key, arguments.get(2), arguments);
        } else if (!arguments.has(2) && key instanceof Undefined) {
            return key;
        } else if (!arguments.has(2) && this == POP) {
            throw arguments.invalid("finds no key " + Values.describe(key));
        }
        return arguments.get(2);
    }

    private static void put(Map<?, ?> map, @Nullable Object key, @Nullable Object value, Arguments arguments) {
        if (map instanceof Dict dict) {
            dict.store(key, value);
        } else {
            changeable(map, arguments).put(Values.text(key), value);
        }
    }

    private static void remove(Map<?, ?> map, @Nullable Object key, Arguments arguments) {
        if (map instanceof Dict dict) {
            dict.remove(Dict.key(key));
        } else {
            changeable(map, arguments).remove(Values.text(key));
        }
    }

    private static PrivateMap changeable(Map<?, ?> map, Arguments arguments) {
        if (map instanceof PrivateMap own) {
            return own;
        }
        throw arguments.invalid("cannot change this object; make a copy of it with dict()");
    }
}
