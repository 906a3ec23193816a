package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.problem.ProblemException;
import java.util.List;

/** What a reader is given: the user's options, the store to fill, and the list of what it has found out. */
record Loading(ReadOptions options, RecordStore store, List<String> detected) {

    static ProblemException unusable(String message) {
        return new ProblemException(Code.DATA_UNUSABLE, message);
    }

    static Problem unreadable(String message) {
        return new Problem(Code.RECORD_UNREADABLE, message, null);
    }
}
