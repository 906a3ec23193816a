package dev.pressrun.engine.records;

import dev.pressrun.engine.value.DateOrder;
import dev.pressrun.engine.value.DecimalMark;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the data. What is null is detected.
 *
 * @param locale settles what a column leaves ambiguous, and how a workbook shows numbers and dates
 * @param expected the names that the template reads, which help to find the header
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable String sheet,
        @Nullable Integer headerRow,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimal,
        @Nullable Locale locale,
        @Nullable String groupBy,
        Set<String> expected) {}
