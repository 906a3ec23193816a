package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.CustomValue;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What stands in for an answer: highlighted rich text in a document, and text in brackets anywhere else. */
final class Placeholder extends AbstractMap<String, Object> implements CustomValue {
    private final String text;

    Placeholder(String label) {
        this.text = "[" + label + "]";
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return Map.<String, Object>of("$type", "richtext", "runs", List.of(Map.of("text", text, "highlight", "yellow")))
                .entrySet();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public @Nullable Object member(String name) {
        return null;
    }
}
