package dev.pressrun.engine.contract;

import dev.pressrun.engine.jinja.Environment;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.value.Cell;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.DateOrder;
import dev.pressrun.engine.value.DecimalMark;
import dev.pressrun.engine.value.TypedCell;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes one value what its question declares, or throws a {@link Misfit}. */
record Conversion(Question question, Environment environment) {
    private static final Pattern EMAIL = Pattern.compile(
            "[^\\s@,;<>()\"]{1,64}@(?:[\\p{L}\\p{N}][\\p{L}\\p{N}-]{0,62}\\.){1,10}[\\p{L}][\\p{L}\\p{N}-]{1,62}");
    private static final Pattern PHONE =
            Pattern.compile("(?i)\\(?\\+?(?:[\\h()./–-]{0,3}\\d){5,17}(?:\\h?(?:x|ext\\.?)\\h?\\d{1,6})?");
    private static final Set<String> THIRD_ANSWERS =
            Set.of("none", "null", "unknown", "don't know", "don’t know", "n/a");

    @Nullable
    Object of(@Nullable Object value) {
        Object converted =
                switch (question.type()) {
                    case TEXT, TEXTAREA, ASSISTED ->
                        value instanceof Map<?, ?> rich && rich.containsKey("$type") ? value : text(value, "be text");
                    case PASSWORD -> text(value, "be text");
                    case EMAIL -> matching(value, EMAIL, "be an e-mail address");
                    case PHONE -> matching(value, PHONE, "be a phone number");
                    case NUMBER -> number(value);
                    case AMOUNT -> Amount.of(value, this);
                    case BOOL -> yesOrNo(value, "be yes or no");
                    case TRISTATE -> isThirdAnswer(value) ? null : yesOrNo(value, "be yes, no or unknown");
                    case DATE -> date(value);
                    case CHOICE -> option(value).value();
                    case MULTICHOICE -> Selection.of(value, this);
                    case PERIOD -> new PeriodReader(this).read(value);
                    default -> value;
                };
        return !question.declared() && value instanceof Cell && question.type() != Type.BOOL && !isSettledByTheConfig()
                ? value
                : converted;
    }

    private boolean isSettledByTheConfig() {
        return dateOrder() != null || question.settings().containsKey("decimal");
    }

    static String text(@Nullable Object value, String demand) {
        if (value instanceof Map || value instanceof List) {
            throw Misfit.of(demand, value);
        }
        return Values.text(value);
    }

    private static String matching(@Nullable Object value, Pattern pattern, String demand) {
        String text = text(value, demand).strip();
        if (!pattern.matcher(text).matches()) {
            throw Misfit.of(demand, value);
        }
        return text;
    }

    private Number number(@Nullable Object value) {
        BigDecimal number = decimal(value, "be a number");
        if (value instanceof Number plain) {
            return plain;
        } else if (number.scale() > 0) {
            return number;
        }
        BigInteger whole = number.toBigInteger();
        return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
    }

    /** A number within the question's bounds. */
    BigDecimal decimal(@Nullable Object value, String demand) {
        BigDecimal number = value instanceof Boolean ? null : Values.numberOrNull(cell(value));
        if (number == null) {
            throw Misfit.of(demand, value);
        }
        question.bounds().check(number, question.type() == Type.PERIOD ? "have a quantity of" : "be", "");
        return number;
    }

    /** A date within the question's bounds. */
    LocalDate date(@Nullable Object value) {
        Temporal read = value instanceof String ? Values.dateOrNull(value) : null;
        read = read == null ? Values.dateOrNull(cell(value)) : read;
        LocalDate date = read == null ? null : read.query(TemporalQueries.localDate());
        if (date == null) {
            throw Misfit.of("be a date such as " + question.setting("format_hint", "2027-01-31"), value);
        }
        question.bounds().check(date, environment.now().toLocalDate());
        return date;
    }

    /** Text is read as a cell would be, and the config settles what it can. A cell of a known type needs no settling. */
    @Nullable
    Object cell(@Nullable Object value) {
        boolean reread = value instanceof String
                || (value instanceof Cell && !(value instanceof TypedCell) && isSettledByTheConfig());
        if (!reread) {
            return value;
        }
        String text = Values.text(value).strip();
        String mark = question.setting("decimal", text.indexOf(',') < 0 && value instanceof String ? "point" : "");
        return new Column(
                        question.name(),
                        mark.isEmpty() ? null : DecimalMark.valueOf(mark.toUpperCase(Locale.ROOT)),
                        dateOrder(),
                        false)
                .cell(text);
    }

    private @Nullable DateOrder dateOrder() {
        String hint = question.setting("date_order", question.setting("format_hint", ""))
                .toUpperCase(Locale.ROOT);
        if (hint.startsWith("DM") || hint.startsWith("DD") || hint.startsWith("D/") || hint.startsWith("D.")) {
            return DateOrder.DMY;
        } else if (hint.startsWith("MD") || hint.startsWith("MM") || hint.startsWith("M/")) {
            return DateOrder.MDY;
        }
        return hint.equals("YMD") ? DateOrder.YMD : null;
    }

    Boolean yesOrNo(@Nullable Object value, String demand) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        String text = text(value, demand).strip();
        if (text.equalsIgnoreCase(question.setting("true_label", "yes"))
                || text.equalsIgnoreCase(question.setting("false_label", "no"))) {
            return text.equalsIgnoreCase(question.setting("true_label", "yes"));
        }
        Boolean said = (value instanceof TypedCell typed
                        ? typed
                        : new Column(question.name(), null, null, true).cell(text))
                .yesOrNo();
        if (said == null) {
            throw Misfit.of(demand, value);
        }
        return said;
    }

    private boolean isThirdAnswer(@Nullable Object value) {
        String text = text(value, "be yes, no or unknown").strip();
        return value == null
                || THIRD_ANSWERS.contains(text.toLowerCase(Locale.ROOT))
                || text.equalsIgnoreCase(question.setting("none_label", "none"));
    }

    Option option(@Nullable Object value) {
        Option option = optionOrNull(value);
        if (option == null) {
            throw Misfit.of(
                    "be one of "
                            + question.options().stream()
                                    .map(each -> Values.text(each.value()))
                                    .collect(Collectors.joining(", ")),
                    value);
        }
        return option;
    }

    /** By its value exactly; failing that, by its value or label in any case. */
    @Nullable
    Option optionOrNull(@Nullable Object value) {
        String text = value instanceof Map || value instanceof List
                ? ""
                : Values.text(value).strip();
        List<Predicate<Option>> matches = List.of(
                option -> Values.text(option.value()).equals(text)
                        || (value instanceof Number && Values.equal(value, Values.numberOrNull(option.value()))),
                option -> Values.text(option.value()).equalsIgnoreCase(text),
                option -> option.label().equalsIgnoreCase(text));
        for (Predicate<Option> match : matches) {
            for (Option option : question.options()) {
                if (match.test(option)) {
                    return option;
                }
            }
        }
        return null;
    }
}
