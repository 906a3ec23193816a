package dev.pressrun.engine.contract;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A template to go on with, and the values to hand to it. A value may be {@link dev.pressrun.engine.jinja.Undefined}. */
public record Recommendation(String template, String label, Map<String, @Nullable Object> values) {
    static final int MAX = 100;
}
