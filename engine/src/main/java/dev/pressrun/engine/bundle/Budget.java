package dev.pressrun.engine.bundle;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;

/** The limits on one template with its files. A worker holds all of them in memory. */
final class Budget {
    static final int FILES = 5_000;
    static final int MEGABYTES = 100;

    private Budget() {}

    static void check(String what, int files, long bytes) {
        if (files > FILES) {
            throw exceeded(what + " holds more than " + FILES + " files");
        }
        if (bytes > MEGABYTES * 1024L * 1024) {
            throw exceeded(what + " is larger than " + MEGABYTES + " MB");
        }
    }

    private static ProblemException exceeded(String fact) {
        return new ProblemException(Code.LIMIT_EXCEEDED, fact + ", the limit for a template with its files");
    }
}
