package dev.pressrun.engine;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonPOJOBuilder;

/**
 * Every choice of a run. Jackson reads and writes it as one flat object, in which absent members take their defaults.
 * A wrong value is refused with a {@link ProblemException} when the options are built.
 *
 * @param formats the files to make for each document
 * @param name a template for each document's path without extension; by default the zero-padded record number
 * @param missing what printing an absent field does: {@code error}, {@code empty} or {@code mark}
 * @param locale a language tag for formatting, which also settles ambiguous numbers and dates in the data
 * @param localeField the field that holds a record's own language tag
 * @param delimiters the marks around a value tag, such as {@code << >>}
 * @param groupBy the column whose equal values make one record
 * @param zip whether documents are delivered in archives
 * @param printFile whether the run is also given as PDFs for a print shop, which adds PDF to the formats
 * @param printPages the most pages of one print file
 * @param duplex whether each document of a print file begins on a new sheet
 * @param tagged whether PDFs carry the structure that screen readers use
 * @param pdfa the PDF/A level: {@code 1b}, {@code 2b} or {@code 3b}
 * @param stripMetadata whether author metadata and comments are left out
 * @param now the run's clock and time zone; see {@link #pinned}
 * @param encoding the character set of a text file, in place of the detected one
 * @param separator the separator of a text file, in place of the detected one
 * @param sheet a workbook's sheet by name or number; by default the first visible one with content
 * @param headerRow the line or row that holds the column names, from 1
 * @param dateOrder how to read 03/04/2027: {@code dmy}, {@code mdy} or {@code ymd}
 * @param decimal the decimal mark in the data: {@code point} or {@code comma}
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonDeserialize(builder = RunOptions.Builder.class)
public record RunOptions(
        List<Format> formats,
        @Nullable String name,
        String missing,
        @Nullable String locale,
        @Nullable String localeField,
        @Nullable String delimiters,
        @Nullable String groupBy,
        boolean zip,
        boolean printFile,
        @Nullable Integer printPages,
        boolean duplex,
        boolean tagged,
        @Nullable String pdfa,
        boolean stripMetadata,

        @JsonFormat(with = JsonFormat.Feature.WRITE_DATES_WITH_ZONE_ID) @Nullable
        ZonedDateTime now,

        @Nullable String encoding,
        @Nullable String separator,
        @Nullable String sheet,
        @Nullable Integer headerRow,
        @Nullable String dateOrder,
        @Nullable String decimal) {

    public static final RunOptions DEFAULT = builder().build();

    public RunOptions {
        if (formats.isEmpty()) {
            throw new ProblemException(Code.OPTION_INVALID, "--format names no format; use docx, pdf or both");
        }
        printFile = printFile || duplex || printPages != null;
        if (printPages != null && printPages < 1) {
            throw new ProblemException(Code.OPTION_INVALID, "--print-pages must be at least 1, not " + printPages);
        }
        formats = Stream.concat(formats.stream(), printFile ? Stream.of(Format.PDF) : Stream.empty())
                .distinct()
                .sorted()
                .toList();
        OptionValues.requireOneOf("--missing", missing, "error", "empty", "mark");
        OptionValues.requireOneOf("--pdfa", pdfa, "1b", "2b", "3b");
        OptionValues.requireOneOf("--date-order", dateOrder, "dmy", "mdy", "ymd");
        OptionValues.requireOneOf("--decimal", decimal, "point", "comma");
        OptionValues.locale(locale);
        OptionValues.charset(encoding);
        OptionValues.separator(separator);
        if (headerRow != null && headerRow < 1) {
            throw new ProblemException(Code.OPTION_INVALID, "--header-row counts from 1, so it cannot be " + headerRow);
        }
    }

    public static Builder builder() {
        return new Builder();
    }

    /** These options with the clock's time, unless they have one. Every part of a run must get the same time. */
    public RunOptions pinned(Clock clock) {
        return now != null
                ? this
                : toBuilder()
                        .now(ZonedDateTime.now(clock).truncatedTo(ChronoUnit.SECONDS))
                        .build();
    }

    public Builder toBuilder() {
        return builder()
                .formats(formats)
                .name(name)
                .missing(missing)
                .locale(locale)
                .localeField(localeField)
                .delimiters(delimiters)
                .groupBy(groupBy)
                .zip(zip)
                .printFile(printFile)
                .printPages(printPages)
                .duplex(duplex)
                .tagged(tagged)
                .pdfa(pdfa)
                .stripMetadata(stripMetadata)
                .now(now)
                .encoding(encoding)
                .separator(separator)
                .sheet(sheet)
                .headerRow(headerRow)
                .dateOrder(dateOrder)
                .decimal(decimal);
    }

    /** Collects options; what is not set keeps its default. */
    @JsonPOJOBuilder(withPrefix = "")
    public static final class Builder {
        private List<Format> formats = List.of(Format.DOCX);
        private @Nullable String name;
        private String missing = "error";
        private @Nullable String locale;
        private @Nullable String localeField;
        private @Nullable String delimiters;
        private @Nullable String groupBy;
        private boolean zip;
        private boolean printFile;
        private @Nullable Integer printPages;
        private boolean duplex;
        private boolean tagged;
        private @Nullable String pdfa;
        private boolean stripMetadata;
        private @Nullable ZonedDateTime now;
        private @Nullable String encoding;
        private @Nullable String separator;
        private @Nullable String sheet;
        private @Nullable Integer headerRow;
        private @Nullable String dateOrder;
        private @Nullable String decimal;

        private Builder() {}

        @JsonSetter(nulls = Nulls.SKIP)
        public Builder formats(List<Format> formats) {
            this.formats = formats;
            return this;
        }

        public Builder name(@Nullable String name) {
            this.name = name;
            return this;
        }

        @JsonSetter(nulls = Nulls.SKIP)
        public Builder missing(String missing) {
            this.missing = missing;
            return this;
        }

        public Builder locale(@Nullable String locale) {
            this.locale = locale;
            return this;
        }

        public Builder localeField(@Nullable String localeField) {
            this.localeField = localeField;
            return this;
        }

        public Builder delimiters(@Nullable String delimiters) {
            this.delimiters = delimiters;
            return this;
        }

        public Builder groupBy(@Nullable String groupBy) {
            this.groupBy = groupBy;
            return this;
        }

        @JsonSetter(nulls = Nulls.SKIP)
        public Builder zip(boolean zip) {
            this.zip = zip;
            return this;
        }

        @JsonSetter(nulls = Nulls.SKIP)
        public Builder printFile(boolean printFile) {
            this.printFile = printFile;
            return this;
        }

        public Builder printPages(@Nullable Integer printPages) {
            this.printPages = printPages;
            return this;
        }

        @JsonSetter(nulls = Nulls.SKIP)
        public Builder duplex(boolean duplex) {
            this.duplex = duplex;
            return this;
        }

        @JsonSetter(nulls = Nulls.SKIP)
        public Builder tagged(boolean tagged) {
            this.tagged = tagged;
            return this;
        }

        public Builder pdfa(@Nullable String pdfa) {
            this.pdfa = pdfa;
            return this;
        }

        @JsonSetter(nulls = Nulls.SKIP)
        public Builder stripMetadata(boolean stripMetadata) {
            this.stripMetadata = stripMetadata;
            return this;
        }

        @JsonFormat(without = JsonFormat.Feature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        public Builder now(@Nullable ZonedDateTime now) {
            this.now = now;
            return this;
        }

        public Builder encoding(@Nullable String encoding) {
            this.encoding = encoding;
            return this;
        }

        public Builder separator(@Nullable String separator) {
            this.separator = separator;
            return this;
        }

        public Builder sheet(@Nullable String sheet) {
            this.sheet = sheet;
            return this;
        }

        public Builder headerRow(@Nullable Integer headerRow) {
            this.headerRow = headerRow;
            return this;
        }

        public Builder dateOrder(@Nullable String dateOrder) {
            this.dateOrder = dateOrder;
            return this;
        }

        public Builder decimal(@Nullable String decimal) {
            this.decimal = decimal;
            return this;
        }

        public RunOptions build() {
            return new RunOptions(
                    formats,
                    name,
                    missing,
                    locale,
                    localeField,
                    delimiters,
                    groupBy,
                    zip,
                    printFile,
                    printPages,
                    duplex,
                    tagged,
                    pdfa,
                    stripMetadata,
                    now,
                    encoding,
                    separator,
                    sheet,
                    headerRow,
                    dateOrder,
                    decimal);
        }
    }
}
