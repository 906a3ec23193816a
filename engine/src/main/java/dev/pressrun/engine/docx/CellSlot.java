package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Slot;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.rich.Colors;

/** A property of the enclosing cell, as the place where a value lands. */
enum CellSlot implements Slot {
    SPAN,
    SPAN_TIMES,
    FILL,
    MERGE_STARTS;

    /** Word's own limit. */
    private static final int MAX_COLUMNS = 63;

    boolean needsLoop() {
        return this == SPAN_TIMES || this == MERGE_STARTS;
    }

    CellFormat apply(CellFormat cell, Object value) {
        return switch (this) {
            case SPAN -> cell.spanning(columns(value, 1));
            case SPAN_TIMES -> cell.spanning(columns(value, cell.span()));
            case FILL ->
                Values.text(value).isBlank()
                        ? cell
                        : cell.with(cell.properties().with("shd", Colors.shading(Values.text(value))));
            case MERGE_STARTS ->
                cell.with(cell.properties().withValue("vMerge", Values.truth(value) ? "restart" : "continue"));
        };
    }

    private static int columns(Object value, int factor) {
        int count = Tables.number(Values.text(value).strip(), -1);
        if (count < 0 || (long) count * factor > MAX_COLUMNS) {
            throw new ProblemException(
                    Code.VALUE_INVALID, "a cell spans 1 to " + MAX_COLUMNS + " columns, not " + Values.text(value));
        }
        return Math.max(1, count * factor);
    }
}
