package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.xml.Element;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/** Keeps the bookmarks, comment ranges and fields of one story paired, whichever of their marks a render reaches. */
final class Ranges {
    private static final String FIELD_END = "<w:r><w:fldChar w:fldCharType=\"end\"/></w:r>";

    /** A bookmark, comment range or editable range of the template, known by identity. */
    static final class Range {
        final Element start;

        Range(Element start) {
            this.start = start.copy();
        }
    }

    /** A complex field of the template, known by identity. */
    static final class Field {
        final boolean withinParagraph;

        Field(boolean withinParagraph) {
            this.withinParagraph = withinParagraph;
        }
    }

    private record OpenRange(String start, String end) {}

    private record OpenField(Field field, int depth) {}

    private final Story story;
    private final Map<Range, OpenRange> ranges = new LinkedHashMap<>();
    private final Deque<OpenField> fields = new ArrayDeque<>(2);

    Ranges(Story story) {
        this.story = story;
    }

    /** A repeated bookmark gets a name of its own; a comment stays with the first copy of its text. */
    void start(Range range) {
        end(range);
        Element start = range.start.copy();
        if (start.is("w:bookmarkStart")) {
            start.set("w:id", Integer.toString(story.document.nextId()));
            start.set("w:name", story.document.unusedBookmarkName(start.attribute("w:name", "")));
        } else if (!story.document.isFirstUse(range)) {
            return;
        }
        Element end = new Element(start.name().replace("Start", "End")).set("w:id", start.attribute("w:id", ""));
        ranges.put(range, new OpenRange(start.toString(), end.toString()));
        story.frames.range(start.toString());
    }

    void end(Range range) {
        OpenRange open = ranges.remove(range);
        if (open != null) {
            story.frames.range(open.end());
        }
    }

    /** Writes one of a field's marks or its instruction, unless the field's beginning was left out. */
    void field(Field field, String type, Container parent, Markup run) {
        if (!type.equals("begin") && fields.stream().noneMatch(open -> open.field() == field)) {
            return;
        }
        Bytes out = story.frames.content(Level.RUNS, parent, Frame.Block.NONE, Frame.Block.NONE);
        boolean isOpen = fields.stream().anyMatch(open -> open.field() == field);
        while (isOpen && fields.element().field() != field) {
            endInnermostField(out);
        }
        if (type.equals("begin")) {
            if (isOpen) {
                endInnermostField(out);
            }
            fields.push(new OpenField(field, story.frames.paragraphDepth()));
        } else if (!isOpen) {
            return;
        } else if (type.equals("end")) {
            fields.pop();
        }
        run.write(out, story);
    }

    void endParagraph(Bytes out, int depth, boolean endsFields) {
        while (endsFields
                && !fields.isEmpty()
                && fields.element().field().withinParagraph
                && fields.element().depth() >= depth) {
            endInnermostField(out);
        }
    }

    /** Ends what a text box or the story has left open, and returns whether that took a paragraph. */
    boolean endBox(Bytes out, int depth) {
        if (depth == 0) {
            ranges.values().forEach(range -> collapse(range, out));
            ranges.clear();
        }
        if (fields.isEmpty() || fields.element().depth() < depth) {
            return false;
        }
        out.append("<w:p>");
        while (!fields.isEmpty() && fields.element().depth() > depth) {
            endInnermostField(out);
        }
        out.append("</w:p>");
        return true;
    }

    private static void collapse(OpenRange range, Bytes out) {
        int found = out.endOf(range.start().getBytes(UTF_8));
        int at = found < 0 ? out.size() : found;
        out.replace(at, at, range.end().getBytes(UTF_8));
    }

    private void endInnermostField(Bytes out) {
        fields.pop();
        out.append(FIELD_END);
    }
}
