package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.ProblemException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what a Java program holds into the plain values of a record. */
final class JavaValues {

    private JavaValues() {}

    static Map<String, Object> record(Map<?, ?> fields) {
        return map(fields, 0);
    }

    private static Map<String, Object> map(Map<?, ?> members, int depth) {
        Map<String, Object> plain = new LinkedHashMap<>();
        members.forEach((key, member) -> plain.put(String.valueOf(key), plain(member, depth + 1)));
        return plain;
    }

    static @Nullable Object plain(@Nullable Object value, int depth) {
        if (depth > Limits.NESTING) {
            throw new ProblemException(List.of(Limits.exceeded("a record", Limits.NESTING, "levels")));
        } else if (value instanceof Map<?, ?> members) {
            return map(members, depth);
        } else if (value instanceof Object[] items) {
            return plain(Arrays.asList(items), depth);
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(item -> plain(item, depth + 1)).toList();
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if (value instanceof Double || value instanceof Float) {
            return Double.isFinite(((Number) value).doubleValue())
                    ? new BigDecimal(value.toString())
                    : value.toString();
        } else if (value instanceof Instant instant) {
            return instant.atOffset(ZoneOffset.UTC);
        } else if (value instanceof byte[] bytes) {
            return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
        }
        return value == null || isPlain(value) ? value : value.toString();
    }

    private static boolean isPlain(Object value) {
        return value instanceof Boolean
                || value instanceof Long
                || value instanceof BigInteger
                || value instanceof BigDecimal
                || value instanceof LocalDate
                || value instanceof LocalTime
                || value instanceof LocalDateTime
                || value instanceof OffsetDateTime
                || value instanceof ZonedDateTime;
    }
}
