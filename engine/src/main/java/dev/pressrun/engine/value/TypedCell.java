package dev.pressrun.engine.value;

import com.fasterxml.jackson.annotation.JsonValue;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * A cell whose source knows its type.
 *
 * @param text how the source shows it
 * @param value a {@link BigDecimal}, a {@link Temporal} or a {@link Boolean}
 */
public record TypedCell(@JsonValue String text, Object value) implements Cell {

    @Override
    public @Nullable BigDecimal number() {
        return value instanceof BigDecimal number ? number : null;
    }

    @Override
    public @Nullable Temporal date() {
        return value instanceof Temporal date ? date : null;
    }

    @Override
    public @Nullable Boolean yesOrNo() {
        if (value instanceof BigDecimal number) {
            return (number.signum() == 0 || number.compareTo(BigDecimal.ONE) == 0) ? Boolean.valueOf(truth()) : null;
        }
        return value instanceof Boolean said ? said : null;
    }

    @Override
    public boolean truth() {
        return value instanceof BigDecimal number ? number.signum() != 0 : !Boolean.FALSE.equals(value);
    }

    @Override
    public String toString() {
        return text;
    }
}
