package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.Problem;
import java.util.Locale;

/** The stated limits on data. They lie above real use, and keep one record from exhausting a small heap. */
final class Limits {
    static final int ROW_CHARS = 4 << 20;
    static final int COLUMNS = 16_384;
    static final int RECORD_CHARS = 32 << 20;
    static final int RECORD_VALUES = 2_000_000;
    static final int NESTING = 100;
    static final int EXPONENT = 1000;

    private Limits() {}

    /** The most that so many compressed bytes may unpack to. */
    static long unpacked(long packed) {
        return Math.max(1L << 30, packed * 100);
    }

    static Problem exceeded(String what, long limit, String unit) {
        return new Problem(
                Code.LIMIT_EXCEEDED,
                String.format(Locale.ROOT, "%s has more than %,d %s, which is the limit", what, limit, unit),
                null);
    }
}
