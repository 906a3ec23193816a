package dev.pressrun.engine.value;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** A cell of which only the text is known. */
record TextCell(@JsonValue String text, Column column) implements Cell {

    @Override
    public @Nullable BigDecimal number() {
        DecimalMark mark = column.decimal();
        if (mark != null) {
            return NumberText.read(text, mark);
        }
        return agreed(
                NumberText.read(text, DecimalMark.POINT),
                NumberText.read(text, DecimalMark.COMMA),
                "--decimal point or --decimal comma");
    }

    @Override
    public @Nullable Temporal date() {
        DateOrder order = column.dateOrder();
        Temporal settled = order == null ? null : DateText.read(text, order);
        if (settled != null || (order != null && order != DateOrder.YMD)) {
            return settled;
        }
        Temporal dayFirst = DateText.read(text, DateOrder.DMY);
        return dayFirst != null && DateText.isDotted(text)
                ? dayFirst
                : agreed(dayFirst, DateText.read(text, DateOrder.MDY), "--date-order dmy or --date-order mdy");
    }

    @Override
    public @Nullable Boolean yesOrNo() {
        return YesOrNo.read(text, column.yesOrNo());
    }

    @Override
    public boolean truth() {
        Boolean said = yesOrNo();
        return said != null ? said : !text.isEmpty() && !isZero(DecimalMark.POINT) && !isZero(DecimalMark.COMMA);
    }

    private boolean isZero(DecimalMark mark) {
        BigDecimal number = NumberText.read(text, mark);
        return number != null && number.signum() == 0;
    }

    private <T> @Nullable T agreed(@Nullable T one, @Nullable T other, String options) {
        if (one != null && other != null && !one.equals(other)) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "\"" + text + "\" in column \"" + column.name() + "\" may be " + one + " or " + other
                            + ", and the rest of the column does not tell; say which with --locale, or with "
                            + options);
        }
        return one != null ? one : other;
    }

    @Override
    public String toString() {
        return text;
    }
}
