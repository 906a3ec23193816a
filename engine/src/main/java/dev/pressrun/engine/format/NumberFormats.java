package dev.pressrun.engine.format;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.number.Scale;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.NoUnit;
import com.ibm.icu.util.ULocale;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers and money in digits. All rounding is half up. */
public final class NumberFormats {
    private static final int MAX_DECIMALS = 100;

    private NumberFormats() {}

    /** With the given number of decimals, or with as many as it has where that is null. */
    public static String number(BigDecimal value, @Nullable Integer decimals, boolean grouped, Locale locale) {
        return Formatters.get(
                        LocalizedNumberFormatter.class,
                        () -> base(locale)
                                .precision(precision(decimals))
                                .grouping(
                                        grouped
                                                ? NumberFormatter.GroupingStrategy.AUTO
                                                : NumberFormatter.GroupingStrategy.OFF),
                        "number",
                        locale,
                        decimals,
                        grouped)
                .format(decimals == null ? asPrinted(value) : value)
                .toString();
    }

    /** A fraction as a percentage: 0.25 is 25%. */
    static String percent(BigDecimal value, @Nullable Integer decimals, Locale locale) {
        return Formatters.get(
                        LocalizedNumberFormatter.class,
                        () -> base(locale)
                                .unit(NoUnit.PERCENT)
                                .scale(Scale.powerOfTen(2))
                                .precision(precision(decimals)),
                        "percent",
                        locale,
                        decimals)
                .format(decimals == null ? asPrinted(value) : value)
                .toString();
    }

    /** Money in the currency with this ISO 4217 code, with its usual decimals unless others are given. */
    public static String amount(BigDecimal value, String currency, @Nullable Integer decimals, Locale locale) {
        return Formatters.get(
                        LocalizedNumberFormatter.class,
                        () -> {
                            LocalizedNumberFormatter money = base(locale).unit(currency(currency));
                            return decimals == null ? money : money.precision(precision(decimals));
                        },
                        "amount",
                        locale,
                        decimals,
                        currency)
                .format(value)
                .toString();
    }

    /** The sign that the locale writes for a currency. */
    public static String symbol(String currency, Locale locale) {
        return currency(currency).getSymbol(Locales.icu(locale));
    }

    /** Whether some locale writes this sign for the currency, as {@code $} for USD or {@code kr} for SEK. */
    public static boolean isSignOf(String sign, String currency) {
        return sign.equals(symbol(currency, Locale.ENGLISH))
                || sign.equalsIgnoreCase(
                        currency(currency).getName(ULocale.ENGLISH, Currency.NARROW_SYMBOL_NAME, null));
    }

    /** How many decimals the currency has. */
    public static int decimals(String currency) {
        return currency(currency).getDefaultFractionDigits();
    }

    private static Currency currency(String code) {
        try {
            return Currency.fromJavaCurrency(
                    java.util.Currency.getInstance(code.strip().toUpperCase(Locale.ROOT)));
        } catch (IllegalArgumentException e) {
            throw new ProblemException(
                    Code.VALUE_INVALID, Values.describe(code) + " is not a currency code such as EUR or USD");
        }
    }

    private static LocalizedNumberFormatter base(Locale locale) {
        return NumberFormatter.withLocale(Locales.icu(locale))
                .roundingMode(RoundingMode.HALF_UP)
                .sign(NumberFormatter.SignDisplay.NEGATIVE);
    }

    private static Precision precision(@Nullable Integer decimals) {
        if (decimals != null && (decimals < 0 || decimals > MAX_DECIMALS)) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "the number of decimals must be from 0 to " + MAX_DECIMALS + ", not " + decimals);
        }
        return decimals == null ? Precision.unlimited() : Precision.fixedFraction(decimals);
    }

    /** An endless fraction is cut where printing it would cut it. */
    private static BigDecimal asPrinted(BigDecimal value) {
        return value.scale() <= 4 ? value : new BigDecimal(Values.text(value));
    }
}
