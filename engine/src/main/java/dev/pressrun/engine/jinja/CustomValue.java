package dev.pressrun.engine.jinja;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A value that is not plain data, such as an amount of money. Templates reach only what it chooses to give. */
public interface CustomValue {

    /** How it prints. */
    String text();

    /** The member of that name, or null where there is none. A method is a {@link TemplateFunction}. */
    @Nullable
    Object member(String name);

    /** Which branch it takes. */
    default boolean truth() {
        return true;
    }

    /** What it counts as in sums and comparisons; null if it is no number. */
    default @Nullable BigDecimal number() {
        return null;
    }

    /**
     * Its own answer to an arithmetic sign or a comparison, or null to be treated like any other value.
     *
     * @param onTheLeft whether this value stands before the sign
     */
    default @Nullable Object operate(String sign, @Nullable Object other, boolean onTheLeft) {
        return null;
    }
}
