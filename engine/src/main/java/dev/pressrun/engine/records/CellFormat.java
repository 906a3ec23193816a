package dev.pressrun.engine.records;

import dev.pressrun.engine.value.Cell;
import dev.pressrun.engine.value.TypedCell;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.util.LocaleID;
import org.apache.poi.util.LocaleUtil;
import org.jspecify.annotations.Nullable;

/** One number format of a workbook. Apache POI applies it; this class takes the machine's settings out of the result. */
final class CellFormat {
    private static final int SHORT_DATE = 14;
    private static final int SHORT_DATE_TIME = 22;
    private static final int LAST_SERIAL = 2_958_465;
    private static final Pattern LANGUAGE = Pattern.compile("\\[\\$-(?:([0-9A-Fa-f]{1,8})|([-\\w]+)[^]]*)]");
    private static final Pattern LONG_DATE = Pattern.compile("\\[\\$-(?:F800|x-sysdate)]", Pattern.CASE_INSENSITIVE);

    /** Quoted and escaped text is kept; padding and fill only align a column. */
    private static final Pattern ALIGNMENT = Pattern.compile("(\"[^\"]*\"|\\\\.|\\[[^]]*])|[_*].");

    private static final Pattern NOT_A_PLACE = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");

    private final String code;
    private final DigitMask mask;
    private final DataFormatter formatter;
    private final @Nullable DateTimeFormatter regional;
    private final boolean date;
    private final boolean hasDay;

    CellFormat(int id, String customCode, Locale locale) {
        String stored = customCode.isEmpty()
                ? Objects.requireNonNullElse(BuiltinFormats.getBuiltinFormat(id), "General")
                : customCode;
        String unaligned = ALIGNMENT
                .matcher(stored.startsWith("reserved") ? "General" : stored)
                .replaceAll("$1");
        code = LANGUAGE.matcher(unaligned).replaceAll("");
        mask = new DigitMask(code);
        regional = regional(id, customCode, locale);
        String letters = NOT_A_PLACE.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        hasDay = regional != null || letters.matches(".*(?:[dy]|mmm).*");
        date = regional != null || (letters.matches(".*[dyhms].*") && DateUtil.isADateFormat(-1, code));
        formatter = new DataFormatter(date ? language(stored, locale) : locale);
    }

    /** These formats mean "as this computer writes a date", so the file does not say what its author saw. */
    private static @Nullable DateTimeFormatter regional(int id, String customCode, Locale locale) {
        if (LONG_DATE.matcher(customCode).lookingAt()) {
            return DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL).withLocale(locale);
        }
        boolean eastAsianDate = (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
        if (!customCode.isEmpty() || (id != SHORT_DATE && id != SHORT_DATE_TIME && !eastAsianDate)) {
            return null;
        }
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
        return DateTimeFormatter.ofPattern(
                pattern.replaceAll("y+", "yyyy") + (id == SHORT_DATE_TIME ? " H:mm" : ""), locale);
    }

    private static Locale language(String code, Locale fallback) {
        Matcher named = LANGUAGE.matcher(code);
        if (!named.find() || named.group(1) == null) {
            return named.find(0) && !named.group(2).startsWith("x-") ? Locale.forLanguageTag(named.group(2)) : fallback;
        }
        LocaleID known = LocaleID.lookupByLcid((int) Long.parseLong(named.group(1), 16) & 0xffff);
        return known == null || known.getLanguageTag().startsWith("invalid")
                ? fallback
                : Locale.forLanguageTag(known.getLanguageTag());
    }

    boolean isRegional() {
        return regional != null;
    }

    /** The plain text is the number in the General format. */
    Cell cell(BigDecimal number, String plain, boolean from1904) {
        double serial = number.doubleValue();
        if (!date) {
            String masked = mask.apply(number, plain);
            return new TypedCell(
                    masked != null ? masked : shown(number, from1904).replaceAll(" {2,}", " "), number);
        }
        if (serial < 0 || serial > LAST_SERIAL) {
            return new TypedCell(plain, number);
        }
        LocalDateTime moment = DateUtil.getLocalDateTime(serial, from1904, true);
        Object value;
        if (!hasDay && (serial < 1 || code.contains("[h"))) {
            value = serial < 1 ? moment.toLocalTime() : number;
        } else {
            value = moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate() : moment;
        }
        return new TypedCell(regional != null ? regional.format(moment) : shown(number, from1904), value);
    }

    private String shown(BigDecimal number, boolean from1904) {
        // In the machine's zone, a time that a clock change skips would move by an hour.
        LocaleUtil.setUserTimeZone(LocaleUtil.TIMEZONE_UTC);
        LocaleUtil.setUserLocale(Locale.US);
        try {
            return Texts.tidy(formatter.formatRawCellContents(number.doubleValue(), -1, code, from1904));
        } catch (RuntimeException unknownCode) {
            // POI has no one exception for a code that it cannot read.
            return number.toPlainString();
        } finally {
            LocaleUtil.resetUserTimeZone();
            LocaleUtil.resetUserLocale();
        }
    }
}
