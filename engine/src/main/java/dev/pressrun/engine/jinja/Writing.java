package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Place;
import dev.pressrun.engine.value.Cell;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps that write. */
final class Writing {
    private Writing() {}

    record Text(String text, Slot slot) implements Node {
        @Override
        public Flow run(Frame frame, Output output) {
            frame.render().write(text.length());
            output.text(text, slot);
            return Flow.NEXT;
        }

        @Override
        public void survey(Survey survey) {}
    }

    record Markup(Mark mark) implements Node {
        @Override
        public Flow run(Frame frame, Output output) {
            output.mark(mark);
            return Flow.NEXT;
        }

        @Override
        public void survey(Survey survey) {}
    }

    record Print(Term value, Slot slot, Place place) implements Node {
        @Override
        public Flow run(Frame frame, Output output) {
            frame.render().at(place);
            print(value.evaluate(frame), slot, frame.render(), output);
            return Flow.NEXT;
        }

        @Override
        public void survey(Survey survey) {
            survey.at(place).read(value.syntax(), Use.Kind.VALUE, true);
        }
    }

    static void print(@Nullable Object value, Slot slot, Render render, Output output) {
        if (value instanceof Undefined missing) {
            missing.require();
            if (missing.isMarked()) {
                output.missing(missing.path(), slot);
            } else {
                print(missing.standIn(), slot, render, output);
            }
        } else if (value != null) {
            render.write(weight(value));
            output.value(value, slot);
        }
    }

    private static int weight(Object value) {
        if (value instanceof String text) {
            return text.length();
        } else if (value instanceof Cell cell) {
            return cell.text().length();
        } else if (value instanceof Fragment fragment) {
            return fragment.size() + fragment.text().length();
        }
        boolean spelledOut = value instanceof List
                || value instanceof TemplateFunction
                || (value instanceof Map<?, ?> map && !map.containsKey("$type"));
        return spelledOut ? Values.text(value).length() : 1;
    }
}
