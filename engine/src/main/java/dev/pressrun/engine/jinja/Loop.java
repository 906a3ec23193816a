package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variable {@code loop}. Calling it runs a recursive loop again, one level down. */
final class Loop implements TemplateFunction {
    private final ForLoop statement;
    private final List<?> items;
    private final int depth;
    private final Frame outside;
    private int index = -1;
    private @Nullable List<?> lastChanged;

    Loop(ForLoop statement, List<?> items, int depth, Frame outside) {
        this.statement = statement;
        this.items = items;
        this.depth = depth;
        this.outside = outside;
    }

    boolean advance() {
        return ++index < items.size();
    }

    @Nullable
    Object item() {
        return itemAt(index);
    }

    private @Nullable Object itemAt(int position) {
        return position >= 0 && position < items.size() ? items.get(position) : Undefined.BLANK;
    }

    /** {@link Frame#ABSENT} where there is none. */
    @Nullable
    Object member(String name) {
        return switch (name) {
            case "index" -> index + 1L;
            case "index0" -> (long) index;
            case "revindex" -> (long) items.size() - index;
            case "revindex0" -> items.size() - 1L - index;
            case "first" -> index == 0;
            case "last" -> index == items.size() - 1;
            case "length" -> (long) items.size();
            case "depth" -> depth + 1L;
            case "depth0" -> (long) depth;
            case "previtem" -> itemAt(index - 1);
            case "nextitem" -> itemAt(index + 1);
            case "cycle" -> (TemplateFunction) arguments -> arguments.required(index % Math.max(1, arguments.size()));
            case "changed" -> (TemplateFunction) this::changed;
            default -> Frame.ABSENT;
        };
    }

    private Object changed(Arguments arguments) {
        boolean changed = !Equality.holds(lastChanged, arguments.from(0));
        lastChanged = arguments.from(0);
        return changed;
    }

    @Override
    public Object call(Arguments arguments) {
        if (!statement.recursive()) {
            throw arguments.invalid("can be called only in a loop that is marked recursive");
        }
        Render render = outside.render();
        Place caller = render.enter();
        Capture capture = new Capture();
        statement.over(arguments.expect("items").required(0), depth + 1, outside, capture);
        render.leave(caller);
        return capture.result();
    }
}
