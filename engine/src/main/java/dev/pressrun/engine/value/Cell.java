package dev.pressrun.engine.value;

import java.math.BigDecimal;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a spreadsheet: it prints as it was shown, and works as a number, a date or yes/no where a template uses it
 * so. A reading that its column leaves in doubt throws a {@link dev.pressrun.engine.problem.ProblemException} that names
 * the column and the option that settles it.
 */
public interface Cell {

    String text();

    /** Null where the cell is no number. */
    @Nullable
    BigDecimal number();

    /** A local date, time or date-time, or one with an offset; null where the cell is none. */
    @Nullable
    Temporal date();

    /** Null where the cell is not a word for yes or no. */
    @Nullable
    Boolean yesOrNo();

    /** Which branch the cell takes: the false one if it is blank, says no, or is zero. */
    boolean truth();
}
