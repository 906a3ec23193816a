package dev.pressrun.engine.docx;

import dev.pressrun.engine.jinja.Values;
import dev.pressrun.engine.rich.Colors;
import dev.pressrun.engine.rich.Spec;
import dev.pressrun.engine.xml.Xml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a table that is described as data. */
final class BlockTable {
    private static final Set<String> TABLE = Set.of("rows", "width", "borders", "style", "columnWidths");
    private static final Set<String> ROW = Set.of("cells", "isHeader");
    private static final Set<String> CELL =
            Set.of("content", "shading", "verticalAlign", "colSpan", "rowSpan", "width");
    private static final int MAX_COLUMNS = 63;
    private static final String BORDERS = Stream.of("top", "left", "bottom", "right", "insideH", "insideV")
            .map(side -> "<w:" + side + " w:val=\"single\" w:sz=\"4\" w:space=\"0\" w:color=\"auto\"/>")
            .collect(Collectors.joining("", "<w:tblBorders>", "</w:tblBorders>"));
    private static final String MARGINS =
            "<w:tblCellMar><w:left w:w=\"108\" w:type=\"dxa\"/><w:right w:w=\"108\" w:type=\"dxa\"/></w:tblCellMar>";

    /** A cell at its place; one that spans rows stands again, as a continuation, in each row below. */
    private record Placed(Spec cell, int column, int span, int rowsBelow, boolean continuation) {}

    private final Document document;
    private final Blocks blocks;
    private final Spec table;
    private final List<Spec> rows = new ArrayList<>();
    private final List<List<Placed>> cells = new ArrayList<>();
    private int columns;

    BlockTable(Document document, Blocks blocks, Spec table) {
        this.document = document;
        this.blocks = blocks;
        this.table = table.allowing(TABLE);
        for (Object row : table.list("rows")) {
            rows.add(Spec.of(row, "a table's row").allowing(ROW));
            cells.add(place(rows.get(rows.size() - 1), cells.isEmpty() ? List.of() : cells.get(cells.size() - 1)));
        }
    }

    private List<Placed> place(Spec row, List<Placed> above) {
        Deque<Placed> hanging = new ArrayDeque<>(
                above.stream().filter(cell -> cell.rowsBelow() > 0).toList());
        Iterator<?> own = row.list("cells").iterator();
        List<Placed> placed = new ArrayList<>();
        int column = 0;
        while (own.hasNext() || !hanging.isEmpty()) {
            if (!hanging.isEmpty() && hanging.element().column() <= column) {
                Placed top = hanging.remove();
                placed.add(new Placed(top.cell(), column, top.span(), top.rowsBelow() - 1, true));
            } else {
                Spec cell = Spec.of(own.hasNext() ? own.next() : Map.of(), "a table's cell")
                        .allowing(CELL);
                int span = cell.integer("colSpan", 1, MAX_COLUMNS, 1);
                placed.add(new Placed(cell, column, span, cell.integer("rowSpan", 1, 1_000_000, 1) - 1, false));
            }
            column += placed.get(placed.size() - 1).span();
            if (column > MAX_COLUMNS) {
                throw table.invalid("has more columns than Word's limit of " + MAX_COLUMNS);
            }
        }
        columns = Math.max(columns, column);
        return placed;
    }

    void write(Container parent, int room) {
        int percent = table.integer("width", 1, 100, 100);
        List<Integer> widths = widths(room * percent / 100);
        String style = table.has("style") ? document.style(table.text("style")) : null;
        boolean ruled = table.has("borders") ? table.flag("borders") : style == null;
        String start = "<w:tbl><w:tblPr>" + (style == null ? "" : "<w:tblStyle w:val=\"" + Xml.escape(style) + "\"/>")
                + "<w:tblW w:w=\"" + percent * 50 + "\" w:type=\"pct\"/>" + (ruled ? BORDERS : "") + MARGINS
                + "</w:tblPr>" + Grid.xml(widths);
        Frames frames = document.story().frames;
        Container container = new Container.Table(parent, Markup.of(start), null);
        frames.open(container);
        for (int at = 0; at < rows.size(); at++) {
            String header = rows.get(at).flag("isHeader") ? "<w:trPr><w:tblHeader/></w:trPr>" : "";
            Container row = new Container.Row(container, Markup.of("<w:tr>" + header), 0, 0);
            frames.open(row);
            cells.get(at).forEach(cell -> write(cell, row, Grid.sum(widths, cell.column(), cell.span())));
            frames.close(row);
            document.story().relieve();
        }
        frames.close(container);
    }

    /** Shares in proportion to {@code columnWidths}, or else to the first row's widths in per cent. */
    private List<Integer> widths(int total) {
        double[] shares = new double[columns];
        Arrays.fill(shares, 100.0 / Math.max(1, columns));
        for (Placed cell : cells.isEmpty() ? List.<Placed>of() : cells.get(0)) {
            if (cell.cell().has("width")) {
                Arrays.fill(
                        shares,
                        cell.column(),
                        cell.column() + cell.span(),
                        cell.cell().number("width", 1, 100) / cell.span());
            }
        }
        List<?> given = table.has("columnWidths") ? table.list("columnWidths") : List.of();
        for (int at = 0; at < Math.min(columns, given.size()); at++) {
            shares[at] = Math.max(1, Values.number(given.get(at)).floatValue());
        }
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares)
                .mapToObj(share -> (int) (total * share / sum))
                .toList();
    }

    private void write(Placed placed, Container row, int width) {
        Spec cell = placed.cell();
        PropertyList look = CellFormat.properties(null).with("tcW", "w:w=\"" + width + "\" w:type=\"dxa\"");
        look = placed.span() > 1 ? look.withValue("gridSpan", placed.span()) : look;
        if (placed.continuation() || placed.rowsBelow() > 0) {
            look = look.withValue("vMerge", placed.continuation() ? "continue" : "restart");
        }
        look = cell.has("shading") ? look.with("shd", Colors.shading(cell.text("shading"))) : look;
        if (cell.has("verticalAlign")) {
            look = look.withValue("vAlign", cell.word("verticalAlign", List.of("top", "center", "bottom")));
        }
        Container container = new Container.Cell(row, new CellFormat(look, placed.column(), placed.span(), "<w:p/>"));
        document.story().frames.open(container);
        Object content = cell.get("content");
        if (content != null && !placed.continuation()) {
            blocks.inside(container, width).write(content instanceof List<?> list ? list : List.of(content));
        }
        document.story().frames.close(container);
    }
}
