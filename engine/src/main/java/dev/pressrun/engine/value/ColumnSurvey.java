package dev.pressrun.engine.value;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Learns from all the cells of a column how to read those that are ambiguous alone. */
public final class ColumnSurvey {
    private final Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    private final Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
    private boolean onlyYesOrNo = true;
    private boolean onlyF = true;
    private boolean dotted;
    private boolean yearLast;

    public void see(String text) {
        if (text.isEmpty()) {
            return;
        }
        if (onlyYesOrNo) {
            onlyYesOrNo = YesOrNo.read(text, true) != null;
            onlyF &= text.equalsIgnoreCase("f");
        }
        DecimalMark mark = NumberText.markShownBy(text);
        if (mark != null) {
            marks.add(mark);
        }
        if (DateText.mayBeInDigits(text)) {
            DateOrder order = DateText.orderShownBy(text);
            if (order != null) {
                orders.add(order);
                yearLast = yearLast || DateText.read(text, DateOrder.YMD) == null;
            }
            dotted = dotted || DateText.isDotted(text);
        }
    }

    /** The one mark that the cells show. The fallback serves where they show none; if they disagree, nothing does. */
    public @Nullable DecimalMark decimal(@Nullable DecimalMark fallback) {
        return settle(marks, fallback);
    }

    /** As {@link #decimal}; but 27/03/04 is no evidence against the year first, and points rule out the month first. */
    public @Nullable DateOrder dateOrder(@Nullable DateOrder fallback) {
        if (fallback == DateOrder.YMD && !yearLast) {
            return fallback;
        }
        return settle(orders, dotted && fallback == DateOrder.MDY ? null : fallback);
    }

    /** A column of F alone is more likely to say female than false. */
    public boolean isYesOrNo() {
        return onlyYesOrNo && !onlyF;
    }

    private static <T> @Nullable T settle(Set<T> shown, @Nullable T fallback) {
        return shown.isEmpty() ? fallback : shown.size() == 1 ? shown.iterator().next() : null;
    }
}
