package dev.pressrun.engine.format;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Numbers in words, as ordinals, and as numerals for numbering. */
public final class NumberWords {
    private static final BigDecimal LARGEST = new BigDecimal("1e15");
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] ROMAN_SIGNS = {"M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"};
    private static final int LETTERS = 26;

    private NumberWords() {}

    /** "twenty-one"; {@code form} is empty, or a grammatical form that the language has, such as {@code feminine}. */
    public static String cardinal(BigDecimal value, String form, Locale locale) {
        return spell(
                value,
                RuleBasedNumberFormat.SPELLOUT,
                form.isEmpty() ? "%spellout-numbering" : "%spellout-cardinal",
                form,
                locale);
    }

    /** "twenty-first". */
    public static String ordinal(long value, String form, Locale locale) {
        return spell(BigDecimal.valueOf(value), RuleBasedNumberFormat.SPELLOUT, "%spellout-ordinal", form, locale);
    }

    /** "21st". */
    public static String ordinalInDigits(long value, String form, Locale locale) {
        return spell(BigDecimal.valueOf(value), RuleBasedNumberFormat.ORDINAL, "%digits-ordinal", form, locale);
    }

    /** In capitals, from 1 to 3999. */
    public static String roman(long value) {
        if (value < 1 || value > 3999) {
            throw invalid("Roman numerals go from 1 to 3999, so " + value + " has none");
        }
        StringBuilder numeral = new StringBuilder();
        long rest = value;
        for (int i = 0; i < ROMAN_VALUES.length; i++) {
            numeral.append(ROMAN_SIGNS[i].repeat((int) (rest / ROMAN_VALUES[i])));
            rest %= ROMAN_VALUES[i];
        }
        return numeral.toString();
    }

    /** In capitals: A to Z, then AA, AB and so on. */
    static String alpha(long value) {
        if (value < 1) {
            throw invalid("letters count from 1, so " + value + " has none");
        }
        StringBuilder letters = new StringBuilder();
        for (long rest = value; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.append((char) ('A' + (rest - 1) % LETTERS));
        }
        return letters.reverse().toString();
    }

    private static String spell(BigDecimal value, int kind, String rules, String form, Locale locale) {
        BigDecimal number = value.stripTrailingZeros();
        if (number.abs().compareTo(LARGEST) >= 0 || number.precision() > 15) {
            throw invalid(Values.describe(value) + " has more than the 15 digits that can be put in words");
        }
        RuleBasedNumberFormat format = Formatters.get(
                RuleBasedNumberFormat.class, () -> make(kind, rules, form, locale), "words", locale, rules, form);
        String words = number.scale() <= 0 ? format.format(number.longValue()) : format.format(number.doubleValue());
        // ICU puts soft hyphens into long words; Word shows them, and they spoil searching.
        return words.replace("\u00AD", "");
    }

    private static RuleBasedNumberFormat make(int kind, String rules, String form, Locale locale) {
        ULocale wanted = Locales.icu(locale);
        RuleBasedNumberFormat format = new RuleBasedNumberFormat(wanted, kind);
        String found = format.getLocale(ULocale.ACTUAL_LOCALE).getLanguage();
        if (!found.equals(wanted.getLanguage())
                && !found.equals(ULocale.createCanonical(wanted).getLanguage())
                && !isNorwegian(wanted, found)) {
            if (kind == RuleBasedNumberFormat.SPELLOUT) {
                throw invalid("numbers cannot be put in words for the locale \"" + locale.toLanguageTag() + '"');
            }
            // Such languages write "3."; asking for the root keeps the machine's own language out of it.
            format = new RuleBasedNumberFormat(ULocale.ROOT, kind);
        }
        List<String> known = Stream.of(format.getRuleSetNames())
                .filter(name -> name.startsWith(rules))
                .sorted()
                .toList();
        List<String> choices = form.isEmpty()
                ? List.of(rules, rules + "-masculine", rules + "-common", rules + "-reale", rules + "-neuter")
                : List.of(rules + "-" + form);
        format.setDefaultRuleSet(choices.stream()
                .filter(known::contains)
                .findFirst()
                .orElseThrow(() -> unknownForm(known, rules, locale)));
        return format;
    }

    private static boolean isNorwegian(ULocale wanted, String found) {
        return found.equals("no") && wanted.getLanguage().equals("nb");
    }

    private static ProblemException unknownForm(List<String> known, String rules, Locale locale) {
        List<String> forms = known.stream()
                .filter(name -> !name.equals(rules))
                .map(name -> name.substring(rules.length() + 1))
                .toList();
        return invalid("the locale \"" + locale.toLanguageTag() + "\" has no such form of a number"
                + (forms.isEmpty() ? "" : "; its forms are " + String.join(", ", forms)));
    }

    private static ProblemException invalid(String message) {
        return new ProblemException(Code.VALUE_INVALID, message);
    }
}
