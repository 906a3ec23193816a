package dev.pressrun.engine.format;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MeasureFormat;
import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.MeasureUnit;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Lists, plural forms and lengths of time, by a locale's rules. */
public final class Phrases {
    private Phrases() {}

    /** "a, b and c", or with "or". */
    static String list(List<String> items, boolean alternatives, Locale locale) {
        ListFormatter.Type type = alternatives ? ListFormatter.Type.OR : ListFormatter.Type.AND;
        return Formatters.get(
                        ListFormatter.class,
                        () -> ListFormatter.getInstance(Locales.icu(locale), type, ListFormatter.Width.WIDE),
                        "list",
                        locale,
                        type)
                .format(items);
    }

    /** Which form a count takes: zero, one, two, few, many or other. */
    static String pluralCategory(BigDecimal count, Locale locale) {
        if (Locales.isEnglish(locale)) {
            return count.abs().compareTo(BigDecimal.ONE) == 0 ? "one" : "other";
        }
        return Formatters.get(PluralRules.class, () -> PluralRules.forLocale(Locales.icu(locale)), "plural", locale)
                .select(count.doubleValue());
    }

    /** "3 months"; the unit is days, weeks, months or years. */
    public static String duration(BigDecimal quantity, String unit, Locale locale) {
        return Formatters.get(
                        LocalizedNumberFormatter.class,
                        () -> NumberFormatter.withLocale(Locales.icu(locale))
                                .unit(unit(unit))
                                .unitWidth(NumberFormatter.UnitWidth.FULL_NAME),
                        "duration",
                        locale,
                        unit)
                .format(quantity.stripTrailingZeros())
                .toString();
    }

    static String unitName(String unit, Locale locale) {
        return Formatters.get(
                        MeasureFormat.class,
                        () -> MeasureFormat.getInstance(Locales.icu(locale), MeasureFormat.FormatWidth.WIDE),
                        "unit",
                        locale)
                .getUnitDisplayName(unit(unit));
    }

    private static MeasureUnit unit(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "day", "days" -> MeasureUnit.DAY;
            case "week", "weeks" -> MeasureUnit.WEEK;
            case "month", "months" -> MeasureUnit.MONTH;
            case "year", "years" -> MeasureUnit.YEAR;
            default ->
                throw new ProblemException(
                        Code.VALUE_INVALID, Values.describe(name) + " is not days, weeks, months or years");
        };
    }
}
