package dev.pressrun.engine.docx;

import org.jspecify.annotations.Nullable;

/** A container that is open in the output. */
final class Frame {
    /** What stands last among a container's blocks. */
    enum Block {
        NONE,
        PARAGRAPH,
        TABLE,
        TABLE_THEN_GAP
    }

    final Container container;
    /** Whether the start has been written; a table, row or wrapper waits for content, and vanishes without any. */
    boolean written;
    /** Where the start lies in the output. */
    int from;

    int to;
    Block last = Block.NONE;
    /** Of a paragraph: whether it holds more than spaces. */
    boolean filled;
    /** Of a paragraph that is not yet filled: the bookmarks to keep should it be dropped. */
    String ranges = "";
    /** Of a cell: its format, where a tag has changed it. */
    @Nullable
    CellFormat changed;
    /** Of an elastic table. */
    @Nullable
    Grid grid;

    Frame(Container container) {
        this.container = container;
    }

    boolean isWrapper() {
        return container instanceof Container.Wrapper;
    }

    /** Whether its start may still be rewritten or dropped. */
    boolean mayChange() {
        return container instanceof Container.Paragraph || container instanceof Container.Cell || grid != null;
    }
}
