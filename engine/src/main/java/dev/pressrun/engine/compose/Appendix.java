package dev.pressrun.engine.compose;

import dev.pressrun.engine.jinja.CustomValue;
import org.jspecify.annotations.Nullable;

/**
 * What {@code appendix()} gives. It prints as its numbering.
 *
 * @param numbering such as {@code B.1}
 */
public record Appendix(String alias, String componentId, String numbering, String label) implements CustomValue {

    @Override
    public String text() {
        return numbering;
    }

    @Override
    public @Nullable Object member(String name) {
        return switch (name) {
            case "numbering" -> numbering;
            case "label" -> label;
            case "alias" -> alias;
            case "component_id" -> componentId;
            default -> null;
        };
    }
}
