package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import java.util.List;
import java.util.Map;

/**
 * One place where a template calls a function of its library. An argument is given as its value if it is a literal, and
 * as {@link #COMPUTED} otherwise.
 *
 * @param always whether every record reaches it
 */
public record CallSite(
        String function, List<Object> positional, Map<String, Object> named, Place place, boolean always) {
    public static final Object COMPUTED = new Object();
}
