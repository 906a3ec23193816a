package dev.pressrun.engine.jinja;

/** A host's note on where text lands, such as a run's formatting. The evaluator only hands it back. */
public interface Slot {
    /** For hosts whose text is all alike. */
    Slot PLAIN = new Slot() {};
}
