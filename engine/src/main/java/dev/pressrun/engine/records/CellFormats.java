package dev.pressrun.engine.records;

import dev.pressrun.engine.value.Cell;
import dev.pressrun.engine.value.DecimalMark;
import dev.pressrun.engine.value.TypedCell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** Turns the numbers that a workbook stores into cells that read as the spreadsheet shows them. */
final class CellFormats {
    /** A spreadsheet shows fifteen digits; beyond them is only the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15, RoundingMode.HALF_UP);

    private static final int MAX_STYLES = 1 << 17;
    private static final int MAX_CODE_CHARS = 255;
    private static final long DAY_MILLIS = 86_400_000;

    private final Loading loading;
    private final Locale locale;
    private final char decimalMark;
    private final boolean from1904;
    private final Map<Integer, String> codes = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    CellFormats(Loading loading, boolean from1904) {
        this.loading = loading;
        this.locale = Objects.requireNonNullElse(loading.options().locale(), Locale.US);
        this.decimalMark = DecimalMark.of(locale) == DecimalMark.COMMA ? ',' : '.';
        this.from1904 = from1904;
    }

    void read(WorkbookPart styles) throws XMLStreamException {
        String section = "";
        for (String name; (name = styles.nextIn(0)) != null && codes.size() + formatOfStyle.size() < MAX_STYLES; ) {
            if (styles.depth() == 2) {
                section = name;
            } else if (section.equals("numFmts")
                    && name.equals("numFmt")
                    && styles.attribute("formatCode").length() <= MAX_CODE_CHARS) {
                codes.put(Integer.valueOf(styles.attribute("numFmtId")), styles.attribute("formatCode"));
            } else if (section.equals("cellXfs") && name.equals("xf")) {
                formatOfStyle.add(Integer.valueOf("0" + styles.attribute("numFmtId")));
            }
        }
    }

    Object number(String stored, int style) {
        BigDecimal number;
        try {
            number = new BigDecimal(stored);
        } catch (NumberFormatException notFinite) {
            return "#NUM!";
        }
        if (Math.abs((long) number.scale()) > Limits.EXPONENT) {
            return "#NUM!";
        }
        // A whole number keeps all its digits: a program may have written an account number there.
        number = number.scale() == 0
                ? number
                : new BigDecimal(number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString());
        int id = style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        String code = codes.getOrDefault(id, "");
        String plain = number.toPlainString().replace('.', decimalMark);
        if (code.isEmpty() ? id == 0 : code.equalsIgnoreCase("General")) {
            return new TypedCell(plain, number);
        }
        return formats.computeIfAbsent(id, unused -> format(id, code)).cell(number, plain, from1904);
    }

    /** Strict workbooks store dates as ISO 8601 text. */
    Object isoDate(String stored, int style) {
        try {
            String local = stored.replace("Z", "");
            LocalDateTime epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
            LocalDateTime moment = !local.contains("-")
                    ? epoch.with(LocalTime.parse(local.replace("T", "")))
                    : local.contains("T")
                            ? LocalDateTime.parse(local)
                            : LocalDate.parse(local).atStartOfDay();
            Object cell = number(String.valueOf((double) ChronoUnit.MILLIS.between(epoch, moment) / DAY_MILLIS), style);
            return cell instanceof Cell shown && shown.date() != null ? cell : stored;
        } catch (DateTimeException e) {
            return stored;
        }
    }

    private CellFormat format(int id, String code) {
        CellFormat format = new CellFormat(id, code, locale);
        String note = "regional date formats shown as in en-US (--locale overrides it)";
        if (format.isRegional()
                && loading.options().locale() == null
                && !loading.detected().contains(note)) {
            loading.detected().add(note);
        }
        return format;
    }
}
