package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Values;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The least and the most that a value may be: a number, a count of items, or a period's quantity; and for dates. */
public record Bounds(
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable String earliest,
        @Nullable String latest) {
    static final Bounds NONE = new Bounds(null, null, null, null);
    static final String TODAY = "today";

    static Bounds of(Entry entry, Type type) {
        String suffix =
                type == Type.LIST || type == Type.MULTICHOICE ? "_items" : type == Type.PERIOD ? "_quantity" : "";
        boolean date = type == Type.DATE;
        BigDecimal min = date ? null : entry.get("min" + suffix, "min").number();
        BigDecimal max = date ? null : entry.get("max" + suffix, "max").number();
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw entry.invalid("has a minimum above its maximum");
        }
        return new Bounds(
                min == null && type == Type.PERIOD ? BigDecimal.ONE : min,
                max,
                date(entry.get("min_date", date ? "min" : "min_date")),
                date(entry.get("max_date", date ? "max" : "max_date")));
    }

    private static @Nullable String date(Entry entry) {
        if (!entry.isEmpty()
                && !entry.text().equals(TODAY)
                && !(Values.dateOrNull(entry.text()) instanceof LocalDate)) {
            throw entry.invalid("must be a date such as 2027-01-31, or today");
        }
        return entry.isEmpty() ? null : entry.text();
    }

    /** The noun follows the bound in the message. */
    void check(BigDecimal number, String verb, String noun) {
        if (min != null && number.compareTo(min) < 0) {
            throw new Misfit(verb + " at least " + min.toPlainString() + noun, number.toPlainString());
        } else if (max != null && number.compareTo(max) > 0) {
            throw new Misfit(verb + " at most " + max.toPlainString() + noun, number.toPlainString());
        }
    }

    void check(LocalDate date, LocalDate today) {
        if (earliest != null && date.isBefore(resolve(earliest, today))) {
            throw new Misfit("be on or after " + resolve(earliest, today), date.toString());
        } else if (latest != null && date.isAfter(resolve(latest, today))) {
            throw new Misfit("be on or before " + resolve(latest, today), date.toString());
        }
    }

    private static LocalDate resolve(String bound, LocalDate today) {
        return bound.equals(TODAY) ? today : LocalDate.parse(bound.strip());
    }
}
