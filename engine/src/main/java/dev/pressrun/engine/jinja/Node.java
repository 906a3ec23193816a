package dev.pressrun.engine.jinja;

/** A step of a compiled program. Immutable. */
interface Node {

    /** Where a run goes on after a step. */
    enum Flow {
        NEXT,
        BREAK,
        CONTINUE
    }

    Flow run(Frame frame, Output output);

    /** Tells the survey what this step reads. */
    void survey(Survey survey);
}
