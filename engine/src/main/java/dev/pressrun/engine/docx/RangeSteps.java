package dev.pressrun.engine.docx;

import dev.pressrun.engine.xml.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Pairs the marks of a story's bookmarks, comments and fields, and makes the steps that write them. */
final class RangeSteps {
    private final Map<String, Ranges.Range> ranges = new HashMap<>();
    private final IdentityHashMap<Element, Ranges.Field> fields = new IdentityHashMap<>();

    RangeSteps(Element story) {
        Deque<List<Element>> open = new ArrayDeque<>();
        for (Element run : story.descendants("w:r")) {
            String type = FieldMarks.type(run);
            if (type.equals("begin")) {
                open.push(new ArrayList<>());
            }
            if (FieldMarks.isPartOfField(run) && !open.isEmpty()) {
                open.element().add(run);
                if (type.equals("end")) {
                    name(open.pop());
                }
            }
        }
        open.forEach(this::name);
    }

    private void name(List<Element> runs) {
        Ranges.Field field = new Ranges.Field(
                runs.get(0).ancestor("w:p") == runs.get(runs.size() - 1).ancestor("w:p"));
        runs.forEach(run -> fields.put(run, field));
    }

    /** Nothing for an end without a start, or for Word's memory of the last edit. */
    Optional<Step> rangeMark(Element mark) {
        String key = mark.name().replaceFirst("(Start|End)$", "") + mark.attribute("w:id", "");
        if (mark.name().endsWith("End")) {
            return Optional.ofNullable(ranges.remove(key))
                    .map(range -> document -> document.story().ranges.end(range));
        }
        if (mark.attribute("w:name", "").equals("_GoBack")) {
            return Optional.empty();
        }
        Ranges.Range range = new Ranges.Range(mark);
        ranges.put(key, range);
        return Optional.of(document -> document.story().ranges.start(range));
    }

    Optional<Step> fieldMark(Element run, Container parent, Markup markup) {
        String type = FieldMarks.type(run);
        return Optional.ofNullable(fields.get(run))
                .map(field -> document -> document.story().ranges.field(field, type, parent, markup));
    }

    static Step once(Step step) {
        return document -> {
            if (document.isFirstUse(step)) {
                step.run(document);
            }
        };
    }
}
