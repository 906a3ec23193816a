package dev.pressrun.engine.pdf;

import dev.pressrun.engine.problem.ProblemException;

/** What became of one document. */
public sealed interface Pressed {

    @SuppressWarnings("ArrayRecordComponent") // Passed on, never compared.
    record Pdf(byte[] bytes, int pages) implements Pressed {}

    record Failed(ProblemException problem) implements Pressed {}
}
