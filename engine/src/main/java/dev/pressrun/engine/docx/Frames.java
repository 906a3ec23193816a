package dev.pressrun.engine.docx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.docx.Container.Box;
import dev.pressrun.engine.docx.Container.Cell;
import dev.pressrun.engine.docx.Container.Paragraph;
import dev.pressrun.engine.docx.Container.Row;
import dev.pressrun.engine.docx.Container.Table;
import dev.pressrun.engine.docx.Container.Wrapper;
import dev.pressrun.engine.docx.Frame.Block;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The containers that are open in one story. Conditions and loops may skip or repeat any start or end, so each request
 * first opens and closes whatever it takes to be in a fit place. That keeps the XML sound whatever the template does.
 */
final class Frames {
    private final Story story;
    private final List<Frame> open = new ArrayList<>();
    /** How many macro outputs and subdocuments are being written, whose containers do not descend from the open ones. */
    int guests;
    /** Whether a block has just cut the paragraph, so that spaces after its tag would make a line of their own. */
    boolean cut;

    Frames(Story story) {
        this.story = story;
    }

    /** Starts a story, or one note of it. */
    void begin(Box root) {
        open.add(new Frame(root));
        commit();
    }

    void end() {
        popTo(0);
    }

    void open(Container container) {
        enter(container.standsIn, container.parent);
        if (container instanceof Box) {
            fill();
        }
        open.add(new Frame(container));
        if (!(container instanceof Table || container instanceof Row || container instanceof Wrapper)) {
            commit();
        }
    }

    void close(Container container) {
        if (container instanceof Paragraph paragraph) {
            closeParagraph(paragraph);
            return;
        }
        int at = container instanceof Wrapper
                ? find(frame -> frame == container)
                : find(container.getClass()::isInstance);
        if (at > 0) {
            popTo(at);
        }
    }

    private void closeParagraph(Paragraph paragraph) {
        cut = false;
        if (paragraph.startWithSection != null) {
            enter(Level.RUNS, paragraph);
            Frame frame = open.get(paragraphIndex());
            story.raw().replace(frame.from, frame.to, paragraph.startWithSection.toBytes(story));
            frame.filled = true;
        }
        if (paragraph.optional) {
            leaveParagraph();
        } else if (paragraphIndex() > 0) {
            popTo(paragraphIndex());
        }
    }

    /** Makes room for content at a level, and returns where to write it. */
    Bytes content(Level level, Container parent, Block first, Block last) {
        enter(level, parent);
        if (level == Level.RUNS) {
            fill();
        } else {
            commit();
        }
        if (last != Block.NONE) {
            startBlock(open.size(), first);
            holder(open.size()).last = last;
        }
        return story.raw();
    }

    /** Makes room for text, without ending the run that is being written. */
    void text(Container parent, boolean visible) {
        enter(Level.RUNS, parent);
        if (visible) {
            fill();
        } else {
            commit();
        }
    }

    private void fill() {
        commit();
        open.get(paragraphIndex()).filled = true;
        cut = false;
    }

    /** Writes a bookmark's or a comment's mark, which may stand anywhere and is not content. */
    void range(String xml) {
        story.raw().append(xml);
        int at = paragraphIndex();
        if (at > 0 && !open.get(at).filled) {
            open.get(at).ranges += xml;
        }
    }

    /** Ends the open paragraph, and drops it if it holds nothing. */
    void leaveParagraph() {
        int at = paragraphIndex();
        if (at < 0) {
            return;
        }
        Frame paragraph = open.get(at);
        if (paragraph.filled) {
            popTo(at);
        } else {
            story.raw().truncate(paragraph.from);
            story.raw().append(paragraph.ranges);
            open.subList(at, open.size()).clear();
        }
    }

    /** For a value that stands for no blocks at all. */
    void dropIfEmpty() {
        int at = paragraphIndex();
        if (at > 0 && !open.get(at).filled) {
            leaveParagraph();
            cut = true;
        }
    }

    /** Ends the paragraph, writes something after it, and starts another like it. */
    void splitParagraph(Container parent, String between) {
        text(parent, true);
        int at = paragraphIndex();
        List<Frame> interrupted = List.copyOf(open.subList(at, open.size()));
        while (open.size() > at) {
            pop(false);
        }
        story.raw().append(between);
        interrupted.forEach(frame -> open.add(new Frame(frame.container)));
        fill();
    }

    /** Links do not nest. */
    void leaveLink() {
        int at = find(container -> container instanceof Wrapper wrapper && wrapper.isLink);
        if (at > 0) {
            popTo(at);
        }
    }

    void gap() {
        Frame holder = holder(open.size());
        holder.last = holder.last == Block.TABLE ? Block.TABLE_THEN_GAP : holder.last;
    }

    void changeCell(UnaryOperator<CellFormat> change) {
        int at = find(Cell.class::isInstance);
        if (at > 0 && open.get(at).container instanceof Cell cell) {
            open.get(at).changed = change.apply(Objects.requireNonNullElse(open.get(at).changed, cell.format));
        }
    }

    /** Whether nothing written so far will be changed again. */
    boolean settled() {
        return open.stream().noneMatch(Frame::mayChange);
    }

    private void enter(Level level, @Nullable Container parent) {
        while (true) {
            Frame top = open.get(open.size() - 1);
            int depth = top.container.holds.compareTo(level);
            if (top.isWrapper() && guests == 0 && !top.container.contains(parent)) {
                pop(true);
            } else if (depth == 0) {
                return;
            } else if (depth > 0) {
                stepOut(top);
            } else if (!openOwner(level, parent)) {
                stepOut(top);
            }
        }
    }

    private void stepOut(Frame top) {
        if (top.container instanceof Box) {
            throw new ProblemException(Code.VALUE_INVALID, "rows or cells are printed outside a table");
        }
        if (top.container.holds == Level.RUNS && guests > 0) {
            leaveParagraph();
        } else {
            pop(true);
        }
    }

    private boolean openOwner(Level level, @Nullable Container parent) {
        Container owner = parent;
        while (owner instanceof Wrapper) {
            owner = owner.parent;
        }
        if (owner == null || owner instanceof Box || owner.holds != level) {
            return false;
        }
        open(owner);
        return true;
    }

    private int paragraphIndex() {
        int at = open.size() - 1;
        while (open.get(at).isWrapper()) {
            at--;
        }
        return open.get(at).container instanceof Paragraph ? at : -1;
    }

    /** Looks no further out than the innermost table or box. */
    private int find(Predicate<Container> wanted) {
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

    private void commit() {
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

    private void popTo(int size) {
        while (open.size() > size) {
            pop(true);
        }
    }

    private void pop(boolean endsFields) {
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

    /** The depth of the open paragraph, which tells a text box's paragraphs from the one that anchors it. */
    int paragraphDepth() {
        return paragraphIndex();
    }
}
