package dev.pressrun.engine.jinja;

import dev.pressrun.engine.jinja.python.Casing;
import dev.pressrun.engine.jinja.python.Strings;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The methods of Python's strings. */
enum StringMethod implements Builtin {
    CAPITALIZE,
    CASEFOLD,
    CENTER,
    COUNT,
    ENDSWITH,
    EXPANDTABS,
    FIND,
    FORMAT,
    FORMAT_MAP,
    INDEX,
    ISALNUM,
    ISALPHA,
    ISASCII,
    ISDECIMAL,
    ISDIGIT,
    ISIDENTIFIER,
    ISLOWER,
    ISNUMERIC,
    ISPRINTABLE,
    ISSPACE,
    ISTITLE,
    ISUPPER,
    JOIN,
    LJUST,
    LOWER,
    LSTRIP,
    PARTITION,
    REMOVEPREFIX,
    REMOVESUFFIX,
    REPLACE,
    RFIND,
    RINDEX,
    RJUST,
    RPARTITION,
    RSPLIT,
    RSTRIP,
    SPLIT,
    SPLITLINES,
    STARTSWITH,
    STRIP,
    SWAPCASE,
    TITLE,
    UPPER,
    ZFILL;

    @Override
    public String parameters() {
        return switch (this) {
            case CENTER, LJUST, RJUST -> "self, width, fillchar";
            case COUNT, ENDSWITH, FIND, INDEX, RFIND, RINDEX, STARTSWITH -> "self, sub, start, end";
            case EXPANDTABS -> "self, tabsize";
            case FORMAT -> "*";
            case FORMAT_MAP, JOIN, LSTRIP, PARTITION, REMOVEPREFIX, REMOVESUFFIX, RPARTITION, RSTRIP, STRIP, ZFILL ->
                "self, value";
            case REPLACE -> "self, old, new, count";
            case RSPLIT, SPLIT -> "self, sep, maxsplit";
            case SPLITLINES -> "self, keepends";
            default -> "self";
        };
    }

    @Override
    public Object apply(Arguments arguments) {
        String text = arguments.text(0);
        return switch (this) {
            case CAPITALIZE -> Casing.capitalize(text);
            case CASEFOLD -> Casing.lower(Casing.upper(text));
            case CENTER -> pad(text, arguments, 'c');
            case COUNT -> (long) Strings.count(window(text, arguments), arguments.text(1));
            case ENDSWITH, STARTSWITH -> hasAffix(window(text, arguments), arguments.required(1));
            case EXPANDTABS -> {
                Limits.checkText((long) Strings.count(text, "\t") * arguments.integer(1, 8));
                yield Strings.expandTabs(text, arguments.integer(1, 8));
            }
            case FIND, INDEX, RFIND, RINDEX -> find(text, arguments);
            case FORMAT -> new BraceFormat(arguments.from(1), arguments.named(), arguments.frame()).apply(text);
            case FORMAT_MAP ->
                new BraceFormat(List.of(), GlobalFunction.dict(arguments, 1), arguments.frame()).apply(text);
            case ISALNUM -> all(text, c -> Character.isLetter(c) || isNumeric(c));
            case ISALPHA -> all(text, Character::isLetter);
            case ISASCII -> text.chars().allMatch(c -> c < 0x80);
            case ISDECIMAL -> all(text, Character::isDigit);
            case ISDIGIT -> all(text, c -> Character.isDigit(c) || "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c) >= 0);
            case ISIDENTIFIER ->
                all(text, c -> c == '_' || Character.isLetterOrDigit(c)) && !Character.isDigit(text.charAt(0));
            case ISLOWER -> Casing.isLower(text);
            case ISNUMERIC -> all(text, StringMethod::isNumeric);
            case ISPRINTABLE -> text.codePoints().allMatch(Strings::isPrintable);
            case ISSPACE -> all(text, Strings::isSpace);
            case ISTITLE -> Casing.hasCase(text) && text.equals(Casing.titleByLetters(text));
            case ISUPPER -> Casing.isUpper(text);
            case JOIN -> ListFilter.join(arguments.items(1), text);
            case LJUST -> pad(text, arguments, '<');
            case LOWER -> Casing.lower(text);
            case LSTRIP, RSTRIP, STRIP -> Strings.strip(text, arguments.textOrNull(1), this != RSTRIP, this != LSTRIP);
            case PARTITION, RPARTITION -> partition(text, arguments.text(1));
            case REMOVEPREFIX ->
                text.startsWith(arguments.text(1))
                        ? text.substring(arguments.text(1).length())
                        : text;
            case REMOVESUFFIX ->
                text.endsWith(arguments.text(1))
                        ? text.substring(0, text.length() - arguments.text(1).length())
                        : text;
            case REPLACE -> TextFilter.replace(text, arguments.text(1), arguments.text(2), arguments.integer(3, -1));
            case RJUST -> pad(text, arguments, '>');
            case RSPLIT, SPLIT, SPLITLINES -> split(text, arguments);
            case SWAPCASE -> Casing.swap(text);
            case TITLE -> Casing.titleByLetters(text);
            case UPPER -> Casing.upper(text);
            case ZFILL -> {
                int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
                yield text.substring(0, sign)
                        + Strings.pad(text.substring(sign), TextFilter.width(arguments.integer(1)) - sign, "0", '>');
            }
        };
    }

    private static boolean all(String text, IntPredicate test) {
        return !text.isEmpty() && text.codePoints().allMatch(test);
    }

    private static boolean isNumeric(int c) {
        return Character.isDigit(c)
                || Character.getType(c) == Character.OTHER_NUMBER
                || Character.getType(c) == Character.LETTER_NUMBER;
    }

    private static String pad(String text, Arguments arguments, char alignment) {
        String fill = arguments.text(2, " ");
        if (Strings.length(fill) != 1) {
            throw arguments.invalid("fills with exactly one character");
        }
        return Strings.pad(text, TextFilter.width(arguments.integer(1)), fill, alignment);
    }

    /** The part between the arguments {@code start} and {@code end}. */
    private static String window(String text, Arguments arguments) {
        return (String) Sequences.slice(
                text,
                arguments.get(2),
                arguments.get(3),
                null,
                arguments.frame().render());
    }

    private boolean hasAffix(String text, @Nullable Object affixes) {
        for (Object affix : affixes instanceof List<?> list ? list : Collections.singletonList(affixes)) {
            if (this == STARTSWITH ? text.startsWith(Values.text(affix)) : text.endsWith(Values.text(affix))) {
                return true;
            }
        }
        return false;
    }

    private long find(String text, Arguments arguments) {
        String window = window(text, arguments);
        int at = this == FIND || this == INDEX
                ? window.indexOf(arguments.text(1))
                : window.lastIndexOf(arguments.text(1));
        if (at < 0 && (this == INDEX || this == RINDEX)) {
            throw arguments.invalid(
                    "does not find " + Values.describe(arguments.get(1)) + " in " + Values.describe(text));
        }
        return at < 0
                ? -1
                : (long) Sequences.bound(arguments.get(2), Strings.length(text), 0, 0) + window.codePointCount(0, at);
    }

    private Tuple partition(String text, String separator) {
        int at = this == PARTITION ? text.indexOf(separator) : text.lastIndexOf(separator);
        if (at < 0) {
            return Tuple.of(this == PARTITION ? List.of(text, "", "") : List.of("", "", text));
        }
        return Tuple.of(List.of(text.substring(0, at), separator, text.substring(at + separator.length())));
    }

    private List<String> split(String text, Arguments arguments) {
        arguments.frame().render().spend(text.length());
        if (this == SPLITLINES) {
            return Strings.lines(text, arguments.flag(1, false));
        }
        String separator = arguments.textOrNull(1);
        if (separator != null && separator.isEmpty()) {
            throw arguments.invalid("cannot split at an empty separator");
        }
        int cuts = arguments.integer(2, -1);
        return this == SPLIT ? Strings.split(text, separator, cuts) : Strings.splitFromRight(text, separator, cuts);
    }
}
