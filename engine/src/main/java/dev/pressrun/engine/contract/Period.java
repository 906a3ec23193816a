package dev.pressrun.engine.contract;

import dev.pressrun.engine.format.DateFormats;
import dev.pressrun.engine.format.Phrases;
import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A length of time: so many units, until a date, without end, or until an event. Only its own mode's parts are set. */
record Period(
        String mode,
        BigDecimal quantity,
        String unit,
        @Nullable LocalDate date,
        String event,
        Locale locale) implements CustomValue {
    static final String DURATION = "duration";
    static final String UNTIL = "until";
    static final String INDEFINITE = "indefinite";
    static final String EVENT = "event";
    static final List<String> MODES = List.of(DURATION, UNTIL, INDEFINITE, EVENT);
    static final List<String> UNITS = List.of("days", "weeks", "months", "years");

    /** The words for "until" and "indefinitely", which ICU does not have. */
    private static final Map<String, List<String>> WORDS = Map.of(
            "en", List.of("until", "indefinitely"),
            "de", List.of("bis", "auf unbestimmte Zeit"),
            "sv", List.of("till", "tills vidare"),
            "fr", List.of("jusqu’à", "pour une durée indéterminée"),
            "es", List.of("hasta", "por tiempo indefinido"));

    static List<String> modes(Question question) {
        return question.listed("modes").isEmpty() ? MODES : question.listed("modes");
    }

    static List<String> units(Question question) {
        return question.listed("duration_units").isEmpty() ? UNITS : question.listed("duration_units");
    }

    @Override
    public String text() {
        if (mode.equals(DURATION)) {
            return Phrases.duration(quantity, unit, locale);
        }
        List<String> words = WORDS.get(locale.getLanguage().isEmpty() ? "en" : locale.getLanguage());
        if (words == null) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "a period that is no duration has no wording for the locale \"" + locale.toLanguageTag()
                            + "\"; word it in the template from its mode, date and event");
        } else if (date == null) {
            return mode.equals(EVENT) ? words.get(0) + " " + event : words.get(1);
        }
        String until = locale.getLanguage().equals("fr")
                ? "jusqu’au"
                : locale.getLanguage().equals("es") ? "hasta el" : words.get(0);
        return until + " " + DateFormats.date(date, "long", locale);
    }

    @Override
    public @Nullable Object member(String name) {
        boolean duration = mode.equals(DURATION);
        return switch (name) {
            case "mode" -> mode;
            case "display" -> text();
            case "is_duration", "is_until", "is_indefinite", "is_event" -> name.equals("is_" + mode);
            case "quantity" -> !duration ? null : isWhole() ? (Object) quantity.longValue() : quantity;
            case "unit" -> duration ? unit : null;
            case "date" -> date;
            case "event" -> mode.equals(EVENT) ? event : null;
            default -> null;
        };
    }

    private boolean isWhole() {
        return quantity.stripTrailingZeros().scale() <= 0;
    }

    /** A month from 31 January is the last day of February. */
    @Override
    public @Nullable Object operate(String sign, @Nullable Object other, boolean onTheLeft) {
        boolean moves = sign.equals("+") || (sign.equals("-") && !onTheLeft);
        Temporal start = moves ? Values.dateOrNull(other) : null;
        if (start == null) {
            return null;
        } else if (date != null && sign.equals("+")) {
            return date;
        }
        BigDecimal amount = unit.equals("years") ? quantity.multiply(BigDecimal.valueOf(12)) : quantity;
        try {
            if (mode.equals(DURATION)) {
                ChronoUnit step =
                        unit.equals("years") ? ChronoUnit.MONTHS : ChronoUnit.valueOf(unit.toUpperCase(Locale.ROOT));
                return start.plus((sign.equals("+") ? amount : amount.negate()).longValueExact(), step);
            }
        } catch (DateTimeException | ArithmeticException e) {
            throw noDate(start, sign);
        }
        throw noDate(start, sign);
    }

    private ProblemException noDate(Temporal start, String sign) {
        return new ProblemException(
                Code.VALUE_INVALID, Values.text(start) + " " + sign + " \"" + text() + "\" is no date");
    }
}
