package dev.pressrun.engine.contract;

import dev.pressrun.engine.format.NumberFormats;
import dev.pressrun.engine.jinja.CustomValue;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Money. Sums and multiples of it are money too, and two currencies never mix.
 *
 * @param currency an ISO 4217 code; empty if neither the config nor the record names one
 */
record Amount(BigDecimal value, String currency, Question question, Locale locale) implements CustomValue {
    private static final String DEMAND = "be an amount";
    private static final Pattern SIGN = Pattern.compile("[\\p{L}\\p{Sc}]{2,}|\\p{Sc}");
    private static final Set<String> COMPARISONS = Set.of("==", "<", "<=", ">", ">=");

    static Amount of(@Nullable Object given, Conversion conversion) {
        if (given instanceof Amount amount) {
            return of(Map.of("value", amount.value(), "currency", amount.currency()), conversion);
        }
        Question question = conversion.question();
        Object number = given instanceof Map<?, ?> parts ? parts.get("value") : given;
        BigDecimal value = conversion.decimal(number, DEMAND);
        List<String> allowed = question.listed("currencies").stream()
                .map(code -> code.toUpperCase(Locale.ROOT))
                .toList();
        String named = given instanceof Map<?, ?> parts
                ? Conversion.text(parts.get("currency"), DEMAND).strip()
                : "";
        if (named.isEmpty() && !(number instanceof Number)) {
            named = SIGN.matcher(Values.text(number))
                    .results()
                    .map(sign -> sign.group())
                    .findFirst()
                    .orElse("");
        }
        return new Amount(
                value,
                currency(named, allowed, question),
                question,
                conversion.environment().locale());
    }

    static boolean isCurrency(String code) {
        try {
            return java.util.Currency.getInstance(code.toUpperCase(Locale.ROOT)) != null;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static String currency(String named, List<String> allowed, Question question) {
        String code = named.toUpperCase(Locale.ROOT);
        if (allowed.contains(code) || (allowed.isEmpty() && (named.isEmpty() || isCurrency(code)))) {
            return code;
        }

        List<String> meant = allowed.stream()
                .filter(each -> named.isEmpty()
                        || named.equals(ownSymbol(question, each))
                        || NumberFormats.isSignOf(named, each))
                .toList();
        if (meant.size() != 1) {
            throw new Misfit(
                    allowed.isEmpty()
                            ? "name its currency by a code such as EUR"
                            : "be in " + String.join(" or ", allowed),
                    named.isEmpty() ? "without a currency" : Values.describe(named));
        }
        return meant.get(0);
    }

    /** The config's symbol, or nothing where it may be another currency's: dollars must not print as euros. */
    private static String ownSymbol(Question question, String currency) {
        String symbol = question.setting("currency_symbol", "");
        boolean fits = symbol.isEmpty()
                || currency.isEmpty()
                || question.listed("currencies").size() == 1
                || NumberFormats.isSignOf(symbol, currency);
        return fits ? symbol : "";
    }

    @Override
    public String text() {
        String symbol = ownSymbol(question, currency);
        String position = question.setting("currency_position", "");
        if (!currency.isEmpty() && symbol.isEmpty() && position.isEmpty()) {
            return NumberFormats.amount(value, currency, null, locale);
        }
        int decimals = currency.isEmpty() ? 2 : NumberFormats.decimals(currency);
        String sign = symbol.isEmpty() && !currency.isEmpty() ? NumberFormats.symbol(currency, locale) : symbol;
        if (sign.isEmpty() || position.equals("right")) {
            return NumberFormats.number(value, decimals, true, locale) + (sign.isEmpty() ? "" : "\u00A0" + sign);
        }
        boolean negative = value.setScale(decimals, RoundingMode.HALF_UP).signum() < 0;
        String gap = Character.isLetter(sign.charAt(sign.length() - 1)) ? "\u00A0" : "";
        return (negative ? "-" : "") + sign + gap + NumberFormats.number(value.abs(), decimals, true, locale);
    }

    @Override
    public @Nullable Object member(String name) {
        return switch (name) {
            case "value" ->
                value.scale() <= 0 && value.precision() - value.scale() < 19 ? (Object) value.longValue() : value;
            case "currency" -> currency;
            default -> null;
        };
    }

    @Override
    public boolean truth() {
        return value.signum() != 0;
    }

    @Override
    public BigDecimal number() {
        return value;
    }

    @Override
    public @Nullable Object operate(String sign, @Nullable Object other, boolean onTheLeft) {
        if (other instanceof Amount second && !second.currency().equals(currency)) {
            if (sign.equals("==")) {
                return false;
            }
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "cannot work out " + text() + " " + sign + " " + second.text() + ": the currencies differ");
        }
        boolean money = sign.equals("+")
                || sign.equals("-")
                || (!(other instanceof Amount) && (sign.equals("*") || (sign.equals("/") && onTheLeft)));
        BigDecimal operand = other instanceof String || COMPARISONS.contains(sign) ? null : Values.numberOrNull(other);
        if (!money || operand == null || (sign.equals("/") && operand.signum() == 0)) {
            return null;
        }
        BigDecimal result =
                switch (sign) {
                    case "+" -> value.add(operand);
                    case "-" -> onTheLeft ? value.subtract(operand) : operand.subtract(value);
                    case "*" -> value.multiply(operand, MathContext.DECIMAL128);
                    default -> value.divide(operand, MathContext.DECIMAL128);
                };
        return new Amount(Values.number(result), currency, question, locale);
    }
}
