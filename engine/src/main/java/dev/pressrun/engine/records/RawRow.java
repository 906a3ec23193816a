package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Problem;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row before it is matched with the header.
 *
 * @param cells tidy text, or values whose type the source knows
 * @param fault why the row cannot be read; the cells are then those before the fault
 */
record RawRow(long line, List<Object> cells, @Nullable Problem fault) {

    /** Gives rows one after another, and null at the end. */
    interface Source {
        @Nullable
        RawRow next() throws IOException;
    }

    Object cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    int filled() {
        int filled = 0;
        for (Object cell : cells) {
            filled += "".equals(cell) ? 0 : 1;
        }
        return filled;
    }

    /** The number of cells up to the last that holds something. */
    int extent() {
        int extent = cells.size();
        while (extent > 0 && "".equals(cells.get(extent - 1))) {
            extent--;
        }
        return extent;
    }

    boolean isEmpty() {
        return fault == null && extent() == 0;
    }
}
