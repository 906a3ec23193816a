package dev.pressrun.engine.records;

import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the separator of a text table, and loads it. */
final class CsvFile {
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?[,;\t ]*", Pattern.CASE_INSENSITIVE);

    /** The rivals of the comma. The rarer one is in text, the earlier it stands, since the first wins a tie. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|');

    private CsvFile() {}

    static void load(TextFile file, Loading loading) throws IOException {
        Lines lines = new Lines(file.reader(), Limits.ROW_CHARS);
        Lines.Line first = Objects.requireNonNull(lines.next());
        Matcher declaration = DECLARATION.matcher(first.text());
        boolean declared = declaration.matches();
        if (!declared) {
            lines.giveBack(List.of(first));
        }
        Character named = loading.options().separator();
        char separator =
                named != null ? named : declared ? declaration.group(1).charAt(0) : detect(file, loading.options());
        loading.detected()
                .addAll(List.of(
                        "CSV",
                        file.description(),
                        "separated by " + (separator == '\t' ? "tabs" : "\"" + separator + "\"")));
        RawRow.Source rows = new CsvRows(lines, separator, file.undecodable());
        Table.load(TableTop.read(rows, loading.options()), rows, true, loading);
    }

    private static char detect(TextFile file, ReadOptions options) throws IOException {
        String start = file.start();
        char best = ',';
        long[] bestFit = fit(start, best, file, options);
        for (char separator : SEPARATORS) {
            if (start.indexOf(separator) >= 0) {
                long[] fit = fit(start, separator, file, options);
                int comparison = Arrays.compare(fit, bestFit);
                if (comparison > 0 || (comparison == 0 && best == ',' && fit[2] > 1)) {
                    best = separator;
                    bestFit = fit;
                }
            }
        }
        return best;
    }

    /** In order of weight: the template's names in the header, the rows that are as wide as it, and its width. */
    private static long[] fit(String start, char separator, TextFile file, ReadOptions options) throws IOException {
        TableTop top = TableTop.read(
                new CsvRows(new Lines(new StringReader(start), Limits.ROW_CHARS), separator, file.undecodable()),
                options);
        RawRow header = top.header();
        if (header == null) {
            return new long[3];
        }
        int width = header.extent();
        long alike = width < 2
                ? 0
                : top.below().stream()
                        .filter(row -> row.fault() == null && row.cells().size() >= width && row.extent() <= width)
                        .count();
        return new long[] {top.matches(), alike, width};
    }
}
