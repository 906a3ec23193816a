package dev.pressrun.engine.jinja;

/**
 * Receives what a template produces, in order. A {@link dev.pressrun.engine.problem.ProblemException} thrown here is
 * given the place of the tag that was running.
 */
public interface Output {

    /** The template's own text. */
    void text(String text, Slot slot);

    /** A printed value, which a host may show as more than text. Null is not delivered. */
    void value(Object value, Slot slot);

    /** A printed field that the record lacks, when such fields are to be marked. */
    void missing(String path, Slot slot);

    void mark(Mark mark);
}
