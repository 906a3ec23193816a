package dev.pressrun.cli.render;

import dev.pressrun.cli.console.Refusal;
import dev.pressrun.engine.Format;
import dev.pressrun.engine.RunOptions;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a run, which are the same in this process and on a server. */
public final class RunOptionsMixin {
    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "docx, pdf or both, with a comma between (default: docx).")
    private @Nullable List<String> formats;

    @Option(
            names = "--name",
            paramLabel = "TEMPLATE",
            description = "Names each document, such as '{{ branch }}/{{ account_id }}' (default: the record number).")
    private @Nullable String name;

    @Option(
            names = "--missing",
            paramLabel = "RULE",
            description = "What printing an absent field does: error, empty or mark (default: error).")
    private String missing = RunOptions.DEFAULT.missing();

    @Option(
            names = "--locale",
            paramLabel = "TAG",
            description = "Formats numbers and dates, and settles ambiguous ones in the data, such as de-DE.")
    private @Nullable String locale;

    @Option(
            names = "--locale-field",
            paramLabel = "FIELD",
            description = "The field that holds each record's own locale.")
    private @Nullable String localeField;

    @Option(names = "--delimiters", paramLabel = "MARKS", description = "The marks around a value, such as '<< >>'.")
    private @Nullable String delimiters;

    @Option(
            names = "--group-by",
            paramLabel = "COLUMN",
            description = "Makes one record of the rows that share a value: the first row's fields, plus rows.")
    private @Nullable String groupBy;

    @Option(names = "--zip", description = "Delivers the documents in zip archives.")
    private boolean zip;

    @Option(names = "--print-file", description = "Also joins the PDFs, in record order, into files for a print shop.")
    private boolean printFile;

    @Option(
            names = "--print-pages",
            paramLabel = "COUNT",
            description = "The most pages of one print file (default: 5000).")
    private @Nullable Integer printPages;

    @Option(names = "--duplex", description = "Pads print files so that each document begins on a new sheet.")
    private boolean duplex;

    @Option(names = "--tagged", description = "Makes tagged PDF, which screen readers can follow.")
    private boolean tagged;

    @Option(
            names = "--pdfa",
            arity = "0..1",
            fallbackValue = "2b",
            paramLabel = "LEVEL",
            description = "Makes PDF/A: 1b, 2b or 3b (2b if no level is given).")
    private @Nullable String pdfa;

    @Option(names = "--strip-metadata", description = "Leaves author metadata and comments out of the documents.")
    private boolean stripMetadata;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description =
                    "The run's clock: a date, a date and time, or a time zone such as Europe/Berlin (default: the present, in UTC).")
    private @Nullable String now;

    @Option(names = "--encoding", paramLabel = "CHARSET", description = "The data's character set (default: detected).")
    private @Nullable String encoding;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            description = "The data's separator: a character, or tab (default: detected).")
    private @Nullable String separator;

    @Option(
            names = "--sheet",
            paramLabel = "SHEET",
            description = "The workbook's sheet, by name or number (default: detected).")
    private @Nullable String sheet;

    @Option(
            names = "--header-row",
            paramLabel = "LINE",
            description = "The line with the column names (default: detected).")
    private @Nullable Integer headerRow;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "How to read 03/04/27: dmy, mdy or ymd.")
    private @Nullable String dateOrder;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The data's decimal mark: point or comma.")
    private @Nullable String decimal;

    public RunOptions toRunOptions() {
        List<Format> implied = List.of(pdfa != null || tagged ? Format.PDF : Format.DOCX);
        return RunOptions.builder()
                .formats(
                        formats == null
                                ? implied
                                : formats.stream().map(Format::of).toList())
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
                .now(now == null ? null : time(now))
                .encoding(encoding)
                .separator(separator)
                .sheet(sheet)
                .headerRow(headerRow)
                .dateOrder(dateOrder)
                .decimal(decimal)
                .build();
    }

    /** The options for a run into {@code out}, which settles the format if it names a single document. */
    public RunOptions toRunOptions(Path out) {
        RunOptions options = toRunOptions();
        Format single = SingleFile.formatOf(out);
        if (single != null) {
            if (options.zip()
                    || options.printFile()
                    || (formats != null && !options.formats().equals(List.of(single)))) {
                throw new Refusal(out + " can hold one " + single.id() + " document only; with "
                        + (options.zip() ? "--zip" : options.printFile() ? "--print-file" : "that --format")
                        + ", -o must name a folder");
            }
            options = options.toBuilder().formats(List.of(single)).name(null).build();
        }
        return options;
    }

    private static ZonedDateTime time(String text) {
        try {
            if (!text.matches("\\d{4}-.*")) {
                return ZonedDateTime.now(ZoneId.of(text)).truncatedTo(ChronoUnit.SECONDS);
            }
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.contains("T") ? text : text + "T00:00", ZonedDateTime::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.atZone(ZoneOffset.UTC) : (ZonedDateTime) time;
        } catch (DateTimeException e) {
            throw new Refusal(
                    "--now must be like 2027-01-31, 2027-01-31T09:00+01:00 or Europe/Berlin, not \"" + text + "\"", e);
        }
    }
}
