package dev.pressrun.engine.fields;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The picture of the {@code \@} switch (ECMA-376 part 1, 17.16.4.1). */
final class DatePicture {
    private static final Pattern ITEM = Pattern.compile(
            "'([^']*)'|(?i:am/pm)|[dD]{1,4}|M{1,4}|[yY]{1,4}|h{1,2}|H{1,2}|m{1,2}|[sS]{1,2}|.", Pattern.DOTALL);

    private final DateTimeFormatter formatter;
    private final boolean showsDay;

    DatePicture(String picture) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
        List<String> patterns = new ArrayList<>();
        Matcher item = ITEM.matcher(picture);
        while (item.find()) {
            String pattern = item.group(1) == null ? pattern(item.group()) : null;
            if (item.group().equalsIgnoreCase("am/pm")) {
                builder.appendText(ChronoField.AMPM_OF_DAY, Map.of(0L, "AM", 1L, "PM"));
            } else if (pattern != null) {
                builder.appendPattern(pattern);
                patterns.add(pattern);
            } else {
                builder.appendLiteral(item.group(1) != null ? item.group(1) : item.group());
            }
        }
        formatter = builder.toFormatter(Locale.ROOT);
        showsDay = patterns.stream().anyMatch(pattern -> "dEMu".indexOf(pattern.charAt(0)) >= 0);
    }

    private static @Nullable String pattern(String item) {
        return switch (item.charAt(0)) {
            case 'd', 'D' -> (item.length() > 2 ? "E" : "d").repeat(item.length());
            case 'y', 'Y' -> item.length() > 2 ? "uuuu" : "uu";
            case 's', 'S' -> "s".repeat(item.length());
            case 'M', 'h', 'H', 'm' -> item;
            default -> null;
        };
    }

    String format(Temporal value, Locale locale) {
        if (showsDay && !value.isSupported(ChronoField.EPOCH_DAY)) {
            throw new ProblemException(
                    Code.VALUE_INVALID, value + " is a time of day, but the picture asks for a date");
        }
        return formatter.withLocale(locale).format(value instanceof LocalDate day ? day.atStartOfDay() : value);
    }
}
