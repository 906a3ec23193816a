package dev.pressrun.engine.jinja;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.Locale;

/** What one record's rendering may use. The figures are far above real use, and stated in the manual. */
final class Limits {
    static final long STEPS = 20_000_000;
    static final long OUTPUT_CHARACTERS = 50_000_000;
    static final int TEXT_LENGTH = 10_000_000;
    static final int ITEMS = 1_000_000;
    static final int DIGITS = 1_000;
    static final int CALL_DEPTH = 200;
    static final int BLOCK_DEPTH = 100;
    static final int TAG_LENGTH = 50_000;

    private Limits() {}

    static ProblemException exceeded(String what, long limit, String unit) {
        return new ProblemException(
                Code.LIMIT_EXCEEDED, String.format(Locale.ROOT, "%s is over the limit of %,d %s", what, limit, unit));
    }

    static ProblemException tooDeep() {
        return new ProblemException(
                Code.LIMIT_EXCEEDED, "an expression or a value nests deeper than the limit of the stack");
    }

    static void checkText(long length) {
        if (length > TEXT_LENGTH) {
            throw exceeded("a text", TEXT_LENGTH, "characters");
        }
    }

    static void checkItems(long count) {
        if (count > ITEMS) {
            throw exceeded("a list", ITEMS, "items");
        }
    }

    static void checkDigits(long count) {
        if (count > DIGITS) {
            throw exceeded("a number", DIGITS, "digits");
        }
    }
}
