package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.value.Cell;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a period from an object with its parts, or from text such as "3 months", "until 2027-01-31" or "indefinite". */
record PeriodReader(Conversion conversion) {
    private static final String DEMAND = "be a period such as \"3 months\"";
    private static final Pattern DURATION = Pattern.compile("(?i)([\\d.,]{1,20})\\h?(days?|weeks?|months?|years?)?");

    Period read(@Nullable Object value) {
        Map<?, ?> parts =
                value instanceof Map<?, ?> map ? map : value instanceof Period period ? partsOf(period) : parse(value);
        Question question = conversion.question();
        String mode = mode(parts);
        among(mode, Period.modes(question), "have the mode");
        Locale locale = conversion.environment().locale();
        return switch (mode) {
            case Period.DURATION -> new Period(mode, quantity(parts), unit(parts), null, "", locale);
            case Period.UNTIL -> new Period(mode, BigDecimal.ZERO, "", conversion.date(parts.get("date")), "", locale);
            case Period.EVENT -> new Period(mode, BigDecimal.ZERO, "", null, event(parts), locale);
            default -> new Period(mode, BigDecimal.ZERO, "", null, "", locale);
        };
    }

    private static Map<String, @Nullable Object> partsOf(Period period) {
        Map<String, @Nullable Object> parts = new HashMap<>();
        List.of("mode", "quantity", "unit", "date", "event").forEach(name -> parts.put(name, period.member(name)));
        return parts;
    }

    private Map<String, ?> parse(@Nullable Object value) {
        if (value instanceof Temporal || (value instanceof Cell && isDate(value))) {
            return Map.of("date", value);
        }
        String text = Conversion.text(value, DEMAND).strip();
        Matcher duration = DURATION.matcher(text);
        String end = text.replaceFirst("(?i)^until\\h+", "");
        if (duration.matches()) {
            return Map.of("quantity", duration.group(1), "unit", Objects.requireNonNullElse(duration.group(2), ""));
        } else if (text.matches("(?i)indefinite(ly)?")) {
            return Map.of("mode", Period.INDEFINITE);
        } else if (isDate(end)) {
            return Map.of("date", end);
        } else if (end.equals(text)
                && conversion.question().listed("allowed_events").isEmpty()
                && !Period.modes(conversion.question()).equals(List.of(Period.EVENT))) {
            throw Misfit.of(DEMAND, value);
        }
        return Map.of("event", end);
    }

    private boolean isDate(Object value) {
        return Values.dateOrNull(conversion.cell(value)) != null;
    }

    private String mode(Map<?, ?> parts) {
        String named = part(parts, "mode").toLowerCase(Locale.ROOT);
        if (!named.isEmpty()) {
            return named;
        } else if (!part(parts, "quantity").isEmpty()) {
            return Period.DURATION;
        } else if (!part(parts, "date").isEmpty()) {
            return Period.UNTIL;
        }
        return part(parts, "event").isEmpty()
                ? conversion.question().setting("default_mode", Period.DURATION)
                : Period.EVENT;
    }

    private BigDecimal quantity(Map<?, ?> parts) {
        BigDecimal quantity = conversion.decimal(parts.get("quantity"), "have a number as its quantity");
        if (quantity.signum() <= 0 || quantity.precision() - quantity.scale() > 9) {
            throw Misfit.of("have a quantity above 0 and below a billion", parts.get("quantity"));
        }
        return quantity;
    }

    private String unit(Map<?, ?> parts) {
        List<String> allowed = Period.units(conversion.question());
        String unit = part(parts, "unit").toLowerCase(Locale.ROOT);
        if (unit.isEmpty()) {
            unit = conversion.question().setting("default_unit", allowed.size() == 1 ? allowed.get(0) : "months");
        }
        return among(Period.UNITS.contains(unit + "s") ? unit + "s" : unit, allowed, "be in");
    }

    private String event(Map<?, ?> parts) {
        String event = part(parts, "event");
        List<String> allowed = conversion.question().listed("allowed_events");
        if (event.isEmpty()) {
            throw Misfit.of("name its event", null);
        }
        return allowed.isEmpty() ? event : among(event, allowed, "end with");
    }

    private static String among(String value, List<String> allowed, String demand) {
        return allowed.stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Misfit.of(demand + " " + String.join(" or ", allowed), value));
    }

    private static String part(Map<?, ?> parts, String name) {
        return Conversion.text(parts.get(name), DEMAND).strip();
    }
}
