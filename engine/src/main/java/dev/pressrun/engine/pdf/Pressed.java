package dev.pressrun.engine.pdf;

import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.List;

/** What became of one document. */
public sealed interface Pressed {

    @SuppressWarnings("ArrayRecordComponent") // Passed on, never compared.
    record Pdf(byte[] bytes, int pages, List<Problem> warnings) implements Pressed {}

    record Failed(ProblemException problem) implements Pressed {}
}
