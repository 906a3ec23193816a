package dev.pressrun.engine.compose;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variable {@code _appendices} while the appendices are not yet known: every alias is there, with no number. */
final class Foresight extends AbstractMap<String, Object> {
    private static final Set<String> METHODS = Set.of("get", "items", "keys", "values");

    @Override
    public boolean containsKey(Object alias) {
        return !METHODS.contains(alias);
    }

    @Override
    public @Nullable Object get(Object alias) {
        return containsKey(alias) ? new Appendix(alias.toString(), "", "?", "") : null;
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return Set.of();
    }
}
