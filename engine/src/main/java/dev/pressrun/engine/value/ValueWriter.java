package dev.pressrun.engine.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Encodes values compactly and with nothing lost, for {@link ValueReader}. Rows share the header written before them. */
public final class ValueWriter {
    private byte[] bytes = new byte[512];
    private int length;
    private @Nullable Header header;

    /** The header, if there is one, is one that the reader will be given, and so is not written. */
    public ValueWriter(@Nullable Header header) {
        this.header = header;
    }

    public ValueWriter number(long number) {
        long rest = (number << 1) ^ (number >> 63);
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            put((int) rest | 0x80);
        }
        return put((int) rest);
    }

    public ValueWriter text(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        number(encoded.length).reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, length, encoded.length);
        length += encoded.length;
        return this;
    }

    public ValueWriter value(@Nullable Object value) {
        if (value instanceof String text) {
            return kind(Kind.TEXT).text(text);
        } else if (value == null) {
            return kind(Kind.NULL);
        } else if (value instanceof Boolean truth) {
            return kind(truth ? Kind.TRUE : Kind.FALSE);
        } else if (value instanceof Long number) {
            return kind(Kind.LONG).number(number);
        } else if (value instanceof TypedCell cell) {
            return kind(Kind.TYPED_CELL).text(cell.text()).value(cell.value());
        } else if (value instanceof Row row) {
            return row(row);
        } else if (value instanceof List<?> items) {
            kind(Kind.LIST).number(items.size());
            items.forEach(this::value);
            return this;
        } else if (value instanceof Map<?, ?> members) {
            kind(Kind.MAP).number(members.size());
            members.forEach((key, member) -> text(String.valueOf(key)).value(member));
            return this;
        }
        return kind(spelledKind(value)).text(value.toString());
    }

    private static Kind spelledKind(Object value) {
        if (value instanceof BigDecimal) {
            return Kind.DECIMAL;
        } else if (value instanceof BigInteger) {
            return Kind.BIG_INTEGER;
        } else if (value instanceof LocalDate) {
            return Kind.DATE;
        } else if (value instanceof LocalTime) {
            return Kind.TIME;
        } else if (value instanceof LocalDateTime) {
            return Kind.DATE_TIME;
        } else if (value instanceof OffsetDateTime) {
            return Kind.OFFSET_DATE_TIME;
        } else if (value instanceof ZonedDateTime) {
            return Kind.ZONED_DATE_TIME;
        }
        throw new IllegalArgumentException(
                "a record cannot hold a " + value.getClass().getName());
    }

    private ValueWriter row(Row row) {
        if (!row.header().equals(header)) {
            header = row.header();
            kind(Kind.HEADER).number(header.columns().size());
            for (Column column : row.header().columns()) {
                text(column.name())
                        .text(Objects.toString(column.decimal(), ""))
                        .text(Objects.toString(column.dateOrder(), ""))
                        .value(column.yesOrNo());
            }
        }
        kind(Kind.ROW);
        row.cells().forEach(this::value);
        return value(row.rows());
    }

    /** Gives what has been written, and starts afresh. */
    public byte[] take() {
        byte[] written = Arrays.copyOf(bytes, length);
        length = 0;
        return written;
    }

    @SuppressWarnings("EnumOrdinal")
    private ValueWriter kind(Kind kind) {
        return put(kind.ordinal());
    }

    private ValueWriter put(int octet) {
        reserve(1);
        bytes[length++] = (byte) octet;
        return this;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + more, length + length / 2));
        }
    }
}
