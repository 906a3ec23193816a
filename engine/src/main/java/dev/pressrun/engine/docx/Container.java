package dev.pressrun.engine.docx;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of the template that holds something variable, so that it is written as a start and an end. Immutable. */
abstract sealed class Container {
    final @Nullable Container parent;
    final Level standsIn;
    final Level holds;
    final Markup start;
    final Markup end;

    private Container(@Nullable Container parent, Level standsIn, Level holds, Markup start, Markup end) {
        this.parent = parent;
        this.standsIn = standsIn;
        this.holds = holds;
        this.start = start;
        this.end = end;
    }

    /** Whether this is the given container or encloses it. */
    final boolean contains(@Nullable Container inner) {
        Container at = inner;
        while (at != null && at != this) {
            at = at.parent;
        }
        return at != null;
    }

    /** A text box, or the whole of a story or note. */
    static final class Box extends Container {
        Box(@Nullable Container parent, Markup start, Markup end) {
            super(parent, Level.RUNS, Level.BLOCKS, start, end);
        }
    }

    static final class Paragraph extends Container {
        private static final Markup END = Markup.of("</w:p>");

        /** The start as it is when the paragraph ends a section. The break belongs to the paragraph's end. */
        final @Nullable Markup startWithSection;

        final boolean optional;

        Paragraph(@Nullable Container parent, Markup start, @Nullable Markup startWithSection, boolean optional) {
            super(parent, Level.BLOCKS, Level.RUNS, start, END);
            this.startWithSection = startWithSection;
            this.optional = optional;
        }
    }

    static final class Table extends Container {
        private static final Markup END = Markup.of("</w:tbl>");

        /** The widths of the template's columns if the grid is to be worked out anew; the start then lacks it. */
        final @Nullable List<Integer> elasticGrid;

        Table(@Nullable Container parent, Markup start, @Nullable List<Integer> elasticGrid) {
            super(parent, Level.BLOCKS, Level.ROWS, start, END);
            this.elasticGrid = elasticGrid;
        }
    }

    static final class Row extends Container {
        private static final Markup END = Markup.of("</w:tr>");

        final int columnsBefore;
        final int columnsAfter;

        Row(@Nullable Container parent, Markup start, int columnsBefore, int columnsAfter) {
            super(parent, Level.ROWS, Level.CELLS, start, END);
            this.columnsBefore = columnsBefore;
            this.columnsAfter = columnsAfter;
        }
    }

    static final class Cell extends Container {
        private static final Markup END = Markup.of("</w:tc>");

        final CellFormat format;

        Cell(@Nullable Container parent, CellFormat format) {
            super(parent, Level.CELLS, Level.BLOCKS, Markup.of(format.start()), END);
            this.format = format;
        }
    }

    /** A link, a content control or the like: it holds what it stands among, and can be left out. */
    static final class Wrapper extends Container {
        final boolean isLink;

        Wrapper(@Nullable Container parent, Level level, Markup start, Markup end, boolean isLink) {
            super(parent, level, level, start, end);
            this.isLink = isLink;
        }
    }
}
