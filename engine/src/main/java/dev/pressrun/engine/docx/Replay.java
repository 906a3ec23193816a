package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Mark;
import dev.pressrun.engine.jinja.Output;
import dev.pressrun.engine.jinja.Slot;

/** Writes kept output at a tag. What was made outside any Word file, as by a macro in a text file, lands in the tag's run. */
record Replay(Document document, RunSlot tag) implements Output {

    @Override
    public void text(String text, Slot slot) {
        if (isOurs(slot)) {
            document.text(text, slot);
        } else {
            document.value(text, tag);
        }
    }

    @Override
    public void value(Object value, Slot slot) {
        document.value(value, isOurs(slot) ? slot : tag);
    }

    @Override
    public void missing(String path, Slot slot) {
        document.missing(path, isOurs(slot) ? slot : tag);
    }

    @Override
    public void mark(Mark mark) {
        if (mark instanceof Step) {
            document.mark(mark);
        }
    }

    private static boolean isOurs(Slot slot) {
        return slot instanceof RunSlot
                || slot instanceof Capture
                || slot instanceof CellSlot
                || slot instanceof InstructionSlot;
    }
}
