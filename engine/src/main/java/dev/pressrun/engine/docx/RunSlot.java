package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Slot;

/** Text lands in a run of this format, in this paragraph or a wrapper inside it. */
record RunSlot(Container parent, RunFormat format) implements Slot {

    RunSlot with(RunFormat other) {
        return new RunSlot(parent, other);
    }
}
