package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.docx.Container.Box;
import dev.pressrun.engine.docx.Container.Cell;
import dev.pressrun.engine.docx.Container.Paragraph;
import dev.pressrun.engine.docx.Container.Row;
import dev.pressrun.engine.docx.Container.Table;
import dev.pressrun.engine.docx.Frame.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** The containers that are open in one story. It writes their starts when committed, and their ends when popped. */
final class FrameStack {
    private final Story story;
    private final List<Frame> open = new ArrayList<>();

    FrameStack(Story story) {
        this.story = story;
    }

    void push(Container container) {
        open.add(new Frame(container));
    }

    Frame get(int depth) {
        return open.get(depth);
    }

    Frame top() {
        return open.get(open.size() - 1);
    }

    /** Forgets the frames from a depth on, without writing their ends. */
    void discardFrom(int depth) {
        open.subList(depth, open.size()).clear();
    }

    /** Ends the frames from a depth on, leaving their fields open, and opens the same containers after some XML. */
    void interruptFrom(int depth, String between) {
        List<Frame> interrupted = List.copyOf(open.subList(depth, open.size()));
        while (open.size() > depth) {
            pop(false);
        }
        story.raw().append(between);
        interrupted.forEach(frame -> push(frame.container));
    }

    /** Notes that blocks are about to be written into the innermost container. */
    void addBlocks(Block first, Block last) {
        startBlock(open.size(), first);
        holder().last = last;
    }

    /** Whether nothing written so far will be changed again. */
    boolean settled() {
        return open.stream().noneMatch(Frame::mayChange);
    }

    /** The innermost frame that is not a wrapper. */
    Frame holder() {
        return holder(open.size());
    }

    /** The depth of the open paragraph, or -1. It tells a text box's paragraphs from the one that anchors it. */
    int paragraphDepth() {
        int at = open.size() - 1;
        while (open.get(at).isWrapper()) {
            at--;
        }
        return open.get(at).container instanceof Paragraph ? at : -1;
    }

    /** Looks no further out than the innermost table or box. */
    int find(Predicate<Container> wanted) {
        for (int at = open.size() - 1; at >= 0; at--) {
            Container container = open.get(at).container;
            if (wanted.test(container)) {
                return at;
            }
            if (container instanceof Table || container instanceof Box) {
                break;
            }
        }
        return -1;
    }

    /** The nearest frame below an index that is not a wrapper. */
    private Frame holder(int index) {
        int at = index - 1;
        while (open.get(at).isWrapper()) {
            at--;
        }
        return open.get(at);
    }

    void commit() {
        int first = open.size();
        while (first > 0 && !open.get(first - 1).written) {
            first--;
        }
        for (int at = first; at < open.size(); at++) {
            Frame frame = open.get(at);
            if (frame.container instanceof Table) {
                startBlock(at, Block.TABLE);
            }
            Bytes out = story.raw();
            frame.from = out.size();
            frame.container.start.write(out, story);
            frame.to = out.size();
            frame.written = true;
            if (frame.container instanceof Table table && table.elasticGrid != null) {
                frame.grid = new Grid(table.elasticGrid);
            } else if (frame.container instanceof Row row) {
                Grid grid = holder(at).grid;
                if (grid != null) {
                    grid.startRow(row);
                }
            }
        }
    }

    private void startBlock(int index, Block block) {
        if (block == Block.TABLE && holder(index).last == Block.TABLE_THEN_GAP) {
            story.raw().append("<w:p/>");
        }
    }

    void popTo(int size) {
        while (open.size() > size) {
            pop(true);
        }
    }

    void pop(boolean endsFields) {
        int at = open.size() - 1;
        Frame frame = open.remove(at);
        if (!frame.written) {
            return;
        }
        Bytes out = story.raw();
        if (frame.container instanceof Paragraph) {
            story.ranges.endParagraph(out, at, endsFields);
            holder(at).last = Block.PARAGRAPH;
        } else if (frame.container instanceof Table) {
            holder(at).last = Block.TABLE;
            if (frame.grid != null) {
                frame.grid.layOut(out, frame.to);
            }
        } else if (frame.container instanceof Cell cell) {
            endCell(frame, cell, out);
        } else if (frame.container instanceof Box) {
            boolean endedFields = story.ranges.endBox(out, at);
            out.append(frame.last == Block.PARAGRAPH || endedFields ? "" : "<w:p/>");
        }
        frame.container.end.write(out, story);
    }

    private void endCell(Frame frame, Cell cell, Bytes out) {
        if (frame.last != Block.PARAGRAPH) {
            out.append(cell.format.filler());
        }
        Grid grid = open.get(find(Table.class::isInstance)).grid;
        if (grid != null) {
            grid.add(frame.from, frame.to, cell.format, Objects.requireNonNullElse(frame.changed, cell.format));
        } else if (frame.changed != null) {
            out.replace(frame.from, frame.to, frame.changed.start().getBytes(UTF_8));
        }
    }
}
