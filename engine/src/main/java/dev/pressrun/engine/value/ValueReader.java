package dev.pressrun.engine.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what {@link ValueWriter} wrote. */
public final class ValueReader {
    private static final Kind[] KINDS = Kind.values();

    private final byte[] bytes;
    private int position;
    private @Nullable Header header;

    public ValueReader(byte[] bytes, int start, @Nullable Header header) {
        this.bytes = bytes;
        this.position = start;
        this.header = header;
    }

    public long number() {
        long bits = 0;
        for (int shift = 0; ; shift += 7) {
            byte octet = bytes[position++];
            bits |= (octet & 0x7fL) << shift;
            if (octet >= 0) {
                return (bits >>> 1) ^ -(bits & 1);
            }
        }
    }

    public String text() {
        int length = (int) number();
        position += length;
        return new String(bytes, position - length, length, UTF_8);
    }

    public @Nullable Object value() {
        return switch (KINDS[bytes[position++]]) {
            case NULL -> null;
            case FALSE -> false;
            case TRUE -> true;
            case TEXT -> text();
            case LONG -> number();
            case BIG_INTEGER -> new BigInteger(text());
            case DECIMAL -> new BigDecimal(text());
            case LIST -> list();
            case MAP -> map();
            case DATE -> LocalDate.parse(text());
            case TIME -> LocalTime.parse(text());
            case DATE_TIME -> LocalDateTime.parse(text());
            case OFFSET_DATE_TIME -> OffsetDateTime.parse(text());
            case ZONED_DATE_TIME -> ZonedDateTime.parse(text());
            case TYPED_CELL -> new TypedCell(text(), Objects.requireNonNull(value()));
            case HEADER -> headerThenRow();
            case ROW -> row(Objects.requireNonNull(header));
        };
    }

    private List<@Nullable Object> list() {
        List<@Nullable Object> items = new ArrayList<>();
        for (long left = number(); left > 0; left--) {
            items.add(value());
        }
        return items;
    }

    private Map<String, @Nullable Object> map() {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        for (long left = number(); left > 0; left--) {
            members.put(text(), value());
        }
        return members;
    }

    private @Nullable Object headerThenRow() {
        List<Column> columns = new ArrayList<>();
        for (long left = number(); left > 0; left--) {
            String name = text();
            String decimal = text();
            String order = text();
            columns.add(new Column(
                    name,
                    decimal.isEmpty() ? null : DecimalMark.valueOf(decimal),
                    order.isEmpty() ? null : DateOrder.valueOf(order),
                    Boolean.TRUE.equals(value())));
        }
        header = new Header(columns);
        return value();
    }

    private Row row(Header of) {
        Object[] cells = new Object[of.columns().size()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Objects.requireNonNull(value());
        }
        return value() instanceof List<?> rows ? of.row(cells).withRows(rows) : of.row(cells);
    }
}
