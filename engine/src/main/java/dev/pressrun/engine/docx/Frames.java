package dev.pressrun.engine.docx;

import dev.pressrun.engine.docx.Container.Box;
import dev.pressrun.engine.docx.Container.Cell;
import dev.pressrun.engine.docx.Container.Paragraph;
import dev.pressrun.engine.docx.Container.Row;
import dev.pressrun.engine.docx.Container.Table;
import dev.pressrun.engine.docx.Container.Wrapper;
import dev.pressrun.engine.docx.Frame.Block;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Decides where content goes in one story. Conditions and loops may skip or repeat any start or end, so each request
 * first opens and closes whatever it takes to be in a fit place. That keeps the XML sound whatever the template does.
 */
final class Frames {
    private final Story story;
    private final FrameStack open;
    /** How many macro outputs and subdocuments are being written, whose containers do not descend from the open ones. */
    int guests;
    /** Whether a block has just cut the paragraph, so that spaces after its tag would make a line of their own. */
    boolean cut;

    Frames(Story story) {
        this.story = story;
        open = new FrameStack(story);
    }

    /** Starts a story, or one note of it. */
    void begin(Box root) {
        open.push(root);
        open.commit();
    }

    void end() {
        open.popTo(0);
    }

    void open(Container container) {
        enter(container.standsIn, container.parent);
        if (container instanceof Box) {
            fill();
        }
        open.push(container);
        if (!(container instanceof Table || container instanceof Row || container instanceof Wrapper)) {
            open.commit();
        }
    }

    void close(Container container) {
        if (container instanceof Paragraph paragraph) {
            closeParagraph(paragraph);
            return;
        }
        int at = container instanceof Wrapper
                ? open.find(frame -> frame == container)
                : open.find(container.getClass()::isInstance);
        if (at > 0) {
            open.popTo(at);
        }
    }

    private void closeParagraph(Paragraph paragraph) {
        cut = false;
        if (paragraph.startWithSection != null) {
            enter(Level.RUNS, paragraph);
            Frame frame = open.get(paragraphDepth());
            story.raw().replace(frame.from, frame.to, paragraph.startWithSection.toBytes(story));
            frame.filled = true;
        }
        if (paragraph.optional) {
            leaveParagraph();
        } else if (paragraphDepth() > 0) {
            open.popTo(paragraphDepth());
        }
    }

    /** Makes room for content at a level, and returns where to write it. */
    Bytes content(Level level, Container parent, Block first, Block last) {
        enter(level, parent);
        if (level == Level.RUNS) {
            fill();
        } else {
            open.commit();
        }
        if (last != Block.NONE) {
            open.addBlocks(first, last);
        }
        return story.raw();
    }

    /** Makes room for text, without ending the run that is being written. */
    void text(Container parent, boolean visible) {
        enter(Level.RUNS, parent);
        if (visible) {
            fill();
        } else {
            open.commit();
        }
    }

    private void fill() {
        open.commit();
        open.get(paragraphDepth()).filled = true;
        cut = false;
    }

    /** Writes a bookmark's or a comment's mark, which may stand anywhere and is not content. */
    void range(String xml) {
        story.raw().append(xml);
        int at = paragraphDepth();
        if (at > 0 && !open.get(at).filled) {
            open.get(at).ranges += xml;
        }
    }

    /** Ends the open paragraph, and drops it if it holds nothing. */
    void leaveParagraph() {
        int at = paragraphDepth();
        if (at < 0) {
            return;
        }
        Frame paragraph = open.get(at);
        if (paragraph.filled) {
            open.popTo(at);
        } else {
            story.raw().truncate(paragraph.from);
            story.raw().append(paragraph.ranges);
            open.discardFrom(at);
        }
    }

    /** For a value that stands for no blocks at all. */
    void dropIfEmpty() {
        int at = paragraphDepth();
        if (at > 0 && !open.get(at).filled) {
            leaveParagraph();
            cut = true;
        }
    }

    /** Ends the paragraph, writes something after it, and starts another like it. */
    void splitParagraph(Container parent, String between) {
        text(parent, true);
        open.interruptFrom(paragraphDepth(), between);
        fill();
    }

    /** Links do not nest. */
    void leaveLink() {
        int at = open.find(container -> container instanceof Wrapper wrapper && wrapper.isLink);
        if (at > 0) {
            open.popTo(at);
        }
    }

    void gap() {
        Frame holder = open.holder();
        holder.last = holder.last == Block.TABLE ? Block.TABLE_THEN_GAP : holder.last;
    }

    void changeCell(UnaryOperator<CellFormat> change) {
        int at = open.find(Cell.class::isInstance);
        if (at > 0 && open.get(at).container instanceof Cell cell) {
            open.get(at).changed = change.apply(Objects.requireNonNullElse(open.get(at).changed, cell.format));
        }
    }

    /** Whether nothing written so far will be changed again. */
    boolean settled() {
        return open.settled();
    }

    int paragraphDepth() {
        return open.paragraphDepth();
    }

    private void enter(Level level, @Nullable Container parent) {
        while (true) {
            Frame top = open.top();
            int depth = top.container.holds.compareTo(level);
            if (top.isWrapper() && guests == 0 && !top.container.contains(parent)) {
                open.pop(true);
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
            open.pop(true);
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
}
