package dev.pressrun.engine.jinja;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** The numbers of {@code range()}, made as they are asked for. */
final class Range extends AbstractList<Object> implements RandomAccess {
    private final long start;
    private final long step;
    private final int size;

    private Range(long start, long step, int size) {
        this.start = start;
        this.step = step;
        this.size = size;
    }

    static Range of(long start, long stop, long step) {
        if (step == 0) {
            throw Values.invalid("the step of a range cannot be zero");
        }
        BigDecimal span = BigDecimal.valueOf(stop).subtract(BigDecimal.valueOf(start));
        long size = Math.max(0, Numbers.integer(span.divide(BigDecimal.valueOf(step), 0, RoundingMode.CEILING)));
        Limits.checkItems(size);
        return new Range(start, step, (int) size);
    }

    @Override
    public Object get(int index) {
        return start + Objects.checkIndex(index, size) * step;
    }

    @Override
    public int size() {
        return size;
    }
}
