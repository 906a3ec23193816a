package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/** Ready-made XML, with holes for what differs from one use to the next, such as ids. Immutable. */
final class Markup {
    static final Markup EMPTY = of("");

    interface Hole {
        /** Text that is already escaped. */
        String fill(Story story);
    }

    private final byte[][] segments;
    private final Hole[] holes;

    private Markup(byte[][] segments, Hole[] holes) {
        this.segments = segments;
        this.holes = holes;
    }

    static Markup of(String xml) {
        return new Builder().append(xml).take();
    }

    void write(Bytes out, Story story) {
        out.append(segments[0]);
        for (int i = 0; i < holes.length; i++) {
            out.append(holes[i].fill(story)).append(segments[i + 1]);
        }
    }

    byte[] toBytes(Story story) {
        Bytes out = new Bytes();
        write(out, story);
        return out.toArray();
    }

    static final class Builder {
        private final List<byte[]> segments = new ArrayList<>();
        private final List<Hole> holes = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        Builder append(String xml) {
            text.append(xml);
            return this;
        }

        Builder append(Hole hole) {
            endSegment();
            holes.add(hole);
            return this;
        }

        /** Everything appended since the last call. */
        Markup take() {
            endSegment();
            Markup markup = new Markup(segments.toArray(byte[][]::new), holes.toArray(Hole[]::new));
            segments.clear();
            holes.clear();
            return markup;
        }

        private void endSegment() {
            segments.add(text.toString().getBytes(UTF_8));
            text.setLength(0);
        }
    }
}
