package dev.pressrun.scheduler.runs;

import dev.pressrun.scheduler.http.Refusal;
import java.time.DateTimeException;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills {@code {date}}, {@code {date-1}} and {@code {date:yyyyMMdd}} into a key or a query. */
public final class DatePattern {
    private static final Pattern DATE = Pattern.compile("\\{date([+-]\\d{1,4})?(?::([^}]+))?}");

    private DatePattern() {}

    public static String fill(String pattern, ZonedDateTime now) {
        return DATE.matcher(pattern).replaceAll(date -> {
            ZonedDateTime day = date.group(1) == null ? now : now.plusDays(Integer.parseInt(date.group(1)));
            try {
                return Matcher.quoteReplacement(day.format(DateTimeFormatter.ofPattern(
                        date.group(2) == null ? "uuuu-MM-dd" : date.group(2), Locale.ROOT)));
            } catch (IllegalArgumentException | DateTimeException e) {
                throw Refusal.malformed(date.group() + " is not a date pattern: " + e.getMessage());
            }
        });
    }
}
