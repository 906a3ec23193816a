package dev.pressrun.engine.fields;

import dev.pressrun.engine.jinja.Scope;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.ColumnSurvey;
import dev.pressrun.engine.value.DateOrder;
import dev.pressrun.engine.value.DecimalMark;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Reads a value as a number or a date. Text is read as a cell would be, since Word's data has no types. */
final class Readings {

    private Readings() {}

    static @Nullable BigDecimal numberOrNull(@Nullable Object value, Scope scope) {
        BigDecimal number = Values.numberOrNull(value);
        if (number != null || !(value instanceof String text)) {
            return number;
        }
        number = new Column("", DecimalMark.of(scope.locale()), null, false)
                .cell(text.strip())
                .number();
        return number != null ? number : Column.named("").cell(text.strip()).number();
    }

    static BigDecimal number(@Nullable Object value, Scope scope) {
        BigDecimal number = numberOrNull(value, scope);
        return number != null ? number : Values.number(value);
    }

    static @Nullable Temporal dateOrNull(@Nullable Object value, String field, Scope scope) {
        Temporal date = Values.dateOrNull(value);
        if (date == null && value instanceof String text) {
            DateOrder order = Cursor.of(scope).hasChosenLocale() ? DateOrder.of(scope.locale()) : null;
            ColumnSurvey alone = new ColumnSurvey();
            alone.see(text.strip());
            date = new Column(field, null, alone.dateOrder(order), false)
                    .cell(text.strip())
                    .date();
        }
        return date;
    }

    static Temporal date(@Nullable Object value, String field, Scope scope) {
        Temporal date = dateOrNull(value, field, scope);
        return date != null ? date : Values.date(value);
    }
}
