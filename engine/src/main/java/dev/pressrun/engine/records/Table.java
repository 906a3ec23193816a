package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Problem;
import dev.pressrun.engine.value.Column;
import dev.pressrun.engine.value.ColumnSurvey;
import dev.pressrun.engine.value.DateOrder;
import dev.pressrun.engine.value.DecimalMark;
import dev.pressrun.engine.value.Header;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores the rows under a header, surveying each column on the way. */
final class Table {
    private final Loading loading;
    private final RawRow names;
    private final boolean countsCells;

    /** Where the columns that have a name stand; the others are left out. */
    private final int[] named;

    private final List<ColumnSurvey> surveys;
    private final Header header;

    private Table(RawRow names, boolean countsCells, Loading loading) {
        this.loading = loading;
        this.names = names;
        this.countsCells = countsCells;
        named = IntStream.range(0, names.extent())
                .filter(i -> !"".equals(names.cell(i)))
                .toArray();
        surveys = Stream.generate(ColumnSurvey::new).limit(named.length).toList();
        header = new Header(Arrays.stream(named)
                .mapToObj(i -> Column.named(names.cell(i).toString()))
                .toList());
        loading.store().use(header);
    }

    /** Only separated text {@code countsCells}: there a cell more or less means that values are in the wrong columns. */
    static void load(TableTop top, RawRow.Source rest, boolean countsCells, Loading loading) throws IOException {
        RawRow names = top.header();
        if (names == null) {
            Integer row = loading.options().headerRow();
            throw Loading.unusable(
                    row == null ? "the table is empty" : "--header-row names line " + row + ", which is empty");
        }
        if (names.fault() != null) {
            throw Loading.unusable("the header on line " + names.line() + " cannot be read: "
                    + names.fault().message());
        }
        loading.detected().add("header on line " + names.line());
        Iterator<RawRow> below = top.below().iterator();
        load(names, () -> below.hasNext() ? below.next() : rest.next(), countsCells, loading);
        TotalsRow.leaveOut(loading);
    }

    static void load(RawRow names, RawRow.Source rows, boolean countsCells, Loading loading) throws IOException {
        Table table = new Table(names, countsCells, loading);
        long repeats = 0;
        for (RawRow row; (row = rows.next()) != null; ) {
            if (table.repeatsHeader(row)) {
                repeats++;
            } else if (!row.isEmpty()) {
                table.add(row);
            }
        }
        if (repeats > 0) {
            loading.detected().add(repeats + " repeated " + (repeats == 1 ? "header" : "headers") + " left out");
        }
        loading.store().use(table.settledHeader());
    }

    /** Files that were joined together keep their headers. */
    private boolean repeatsHeader(RawRow row) {
        return named.length > 1 && row.cells().equals(names.cells());
    }

    private void add(RawRow row) throws IOException {
        Problem fault = row.fault() != null ? row.fault() : misfit(row);
        Object[] cells = new Object[named.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = row.cell(named[i]);
            if (fault == null && cells[i] instanceof String text) {
                surveys.get(i).see(text);
            }
        }
        loading.store().add(row.line(), header.row(cells), fault == null ? List.of() : List.of(fault));
    }

    private @Nullable Problem misfit(RawRow row) {
        int count = row.cells().size();
        int width = names.extent();
        boolean tooMany = count > names.cells().size() && row.extent() > width;
        if (!countsCells || (count >= width && !tooMany)) {
            return null;
        }
        return Loading.unreadable("the row has " + count + (count == 1 ? " cell" : " cells") + " where the header has "
                + width + (tooMany ? "; a value that holds the separator must be in quotes" : ""));
    }

    /** An option wins over the column, and the column over the locale. */
    private Header settledHeader() {
        ReadOptions options = loading.options();
        Locale locale = options.locale();
        DecimalMark localMark = locale == null ? null : DecimalMark.of(locale);
        DateOrder localOrder = locale == null ? null : DateOrder.of(locale);
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < named.length; i++) {
            String name = header.columns().get(i).name();
            ColumnSurvey survey = surveys.get(i);
            if (options.decimal() == null && survey.decimal(null) == DecimalMark.COMMA) {
                loading.detected().add("decimal commas in \"" + name + "\"");
            }
            DateOrder order = survey.dateOrder(localOrder);
            if (options.dateOrder() == null && order != null && order == survey.dateOrder(null)) {
                loading.detected().add((order == DateOrder.DMY ? "day" : "month") + " first in \"" + name + "\"");
            }
            columns.add(new Column(
                    name,
                    options.decimal() != null ? options.decimal() : survey.decimal(localMark),
                    options.dateOrder() != null ? options.dateOrder() : order,
                    survey.isYesOrNo()));
        }
        return new Header(columns);
    }
}
