package dev.pressrun.engine.docx;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Works out the columns of a table from the cells that it really got, keeping its width. */
final class Grid {
    private static final int MAX_COLUMNS = 1024;

    private record Placed(int from, int to, int column, CellFormat template, CellFormat format) {}

    private final List<Integer> template;
    private final List<Placed> cells = new ArrayList<>();
    private int column;
    private int columnsAfter;
    private int columns;
    private boolean moved;

    Grid(List<Integer> template) {
        this.template = template;
    }

    void startRow(Container.Row row) {
        column = row.columnsBefore;
        columnsAfter = row.columnsAfter;
    }

    /** Takes a cell whose start lies between two positions of the output. */
    void add(int from, int to, CellFormat inTemplate, CellFormat format) {
        cells.add(new Placed(from, to, column, inTemplate, format));
        moved |= column != inTemplate.column() || format.span() != inTemplate.span();
        column += format.span();
        columns = Math.max(columns, column + columnsAfter);
        if (columns > MAX_COLUMNS) {
            throw new ProblemException(
                    Code.LIMIT_EXCEEDED, "a table grows past the limit of " + MAX_COLUMNS + " columns");
        }
    }

    /** Puts the grid in at the position, and rewrites the starts of all cells after it. */
    void layOut(Bytes out, int position) {
        boolean changed = moved || columns != template.size();
        List<Integer> widths = changed ? widths() : template;
        Bytes rest = new Bytes().append(xml(widths));
        int copied = position;
        for (Placed cell : cells) {
            CellFormat format = cell.format();
            if (changed) {
                int width = sum(widths, cell.column(), format.span());
                format = format.with(format.properties().with("tcW", "w:w=\"" + width + "\" w:type=\"dxa\""));
            }
            rest.append(out.array(), copied, cell.from()).append(format.start());
            copied = cell.to();
        }
        rest.append(out.array(), copied, out.size());
        out.truncate(position);
        out.append(rest.array(), 0, rest.size());
    }

    /** Each column is as wide as the narrowest-spanning cell in it was, all scaled to the table's former width. */
    private List<Integer> widths() {
        int total = sum(template, 0, template.size());
        double[] widths = new double[columns];
        int[] spans = new int[columns];
        Arrays.fill(widths, (double) total / Math.max(1, template.size()));
        Arrays.fill(spans, Integer.MAX_VALUE);
        for (Placed cell : cells) {
            int span = cell.format().span();
            int former = sum(template, cell.template().column(), cell.template().span());
            for (int at = cell.column(); at < cell.column() + span; at++) {
                if (span < spans[at] && former > 0) {
                    spans[at] = span;
                    widths[at] = (double) former / cell.template().span();
                }
            }
        }
        double scale = total / Math.max(1, Arrays.stream(widths).sum());
        return Arrays.stream(widths)
                .mapToObj(width -> (int) Math.round(width * scale))
                .toList();
    }

    static int sum(List<Integer> widths, int from, int count) {
        int sum = 0;
        for (int at = from; at < Math.min(widths.size(), from + count); at++) {
            sum += widths.get(at);
        }
        return sum;
    }

    static String xml(List<Integer> widths) {
        return widths.stream()
                .map(width -> "<w:gridCol w:w=\"" + width + "\"/>")
                .collect(Collectors.joining("", "<w:tblGrid>", "</w:tblGrid>"));
    }
}
