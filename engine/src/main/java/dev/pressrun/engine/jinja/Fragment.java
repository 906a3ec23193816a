package dev.pressrun.engine.jinja;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Output that was kept instead of written, and that is more than plain text: it spans structure or formats, or holds
 * rich values. In an expression it is its text. Printed, it reaches {@link Output#value}, and the host replays it.
 */
public final class Fragment {
    private final List<Part> parts;

    sealed interface Part {}

    record Literal(String text, Slot slot) implements Part {}

    record Printed(Object value, Slot slot) implements Part {}

    record Gap(String path, Slot slot) implements Part {}

    record Structure(Mark mark) implements Part {}

    Fragment(List<Part> parts) {
        this.parts = parts;
    }

    /** Writes it again as it was made. No value that it delivers is itself a fragment. */
    public void replay(Output output) {
        for (Part part : parts) {
            if (part instanceof Literal literal) {
                output.text(literal.text(), literal.slot());
            } else if (part instanceof Printed printed) {
                output.value(printed.value(), printed.slot());
            } else if (part instanceof Gap gap) {
                output.missing(gap.path(), gap.slot());
            } else {
                output.mark(((Structure) part).mark());
            }
        }
    }

    /** Its text, without structure and rich values. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            if (part instanceof Printed printed && printed.value() instanceof CustomValue custom) {
                text.append(custom.text());
            } else {
                text.append(
                        part instanceof Gap gap
                                ? "«" + gap.path() + "»"
                                : Objects.requireNonNullElse(textOf(part), ""));
            }
        }
        return text.toString();
    }

    /** Null for a part that is not text. */
    static @Nullable String textOf(Part part) {
        if (part instanceof Printed printed) {
            return printed.value() instanceof String text ? text : null;
        }
        return part instanceof Literal literal ? literal.text() : null;
    }

    static @Nullable Slot slotOfText(Part part) {
        if (part instanceof Printed printed) {
            return printed.value() instanceof String ? printed.slot() : null;
        }
        return part instanceof Literal literal ? literal.slot() : null;
    }

    boolean hasContent() {
        return parts.stream().anyMatch(part -> !(part instanceof Structure) && !"".equals(textOf(part)));
    }

    int size() {
        return parts.size();
    }

    /** The same structure, with each stretch of text in one slot put through the filter. */
    Fragment filtered(UnaryOperator<String> filter) {
        List<Part> result = new ArrayList<>();
        int i = 0;
        while (i < parts.size()) {
            Slot slot = slotOfText(parts.get(i));
            if (slot == null) {
                result.add(parts.get(i++));
                continue;
            }
            StringBuilder stretch = new StringBuilder();
            boolean literal = true;
            for (; i < parts.size() && slot.equals(slotOfText(parts.get(i))); i++) {
                stretch.append(textOf(parts.get(i)));
                literal &= parts.get(i) instanceof Literal;
            }
            String text = filter.apply(stretch.toString());
            result.add(literal ? new Literal(text, slot) : new Printed(text, slot));
        }
        return new Fragment(result);
    }
}
