package dev.pressrun.engine.value;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row of a table as a record. Its keys are the columns as written, but it finds them by loosely matching names. */
public final class Row extends AbstractMap<String, Object> {
    /** The field under which a group lists its rows. */
    public static final String ROWS = "rows";

    /** Stands in a cell whose formula was saved without its result. */
    public static final String NOT_CALCULATED = "#NOT CALCULATED!";

    /** A CSV file has them in the language of its Excel: English, German, French, Spanish, Italian, Portuguese, Dutch. */
    private static final Set<String> ERRORS = Set.of(("#N/A #DIV/0! #REF! #VALUE! #NAME? #NUM! #NULL! #SPILL! #CALC!"
                    + " #NV #BEZUG! #WERT! #ZAHL! #VALEUR! #NOM? #NOMBRE! #N/D #¡DIV/0! #¡REF! #¡VALOR! #¿NOMBRE? #¡NUM!"
                    + " #RIF! #VALORE! #NOME? #VALOR! #NÚM! #N/B #DEEL/0! #VERW! #WAARDE! #NAAM? #GETAL!")
            .split(" "));

    private final Header header;
    private final Header.Level level;
    private final Object[] cells;
    private final @Nullable List<?> rows;

    Row(Header header, Header.Level level, Object[] cells, @Nullable List<?> rows) {
        this.header = header;
        this.level = level;
        this.cells = cells;
        this.rows = rows;
    }

    /** Whether a cell's text is a spreadsheet's error, and so no value. */
    public static boolean isError(String text) {
        return text.startsWith("#") && (ERRORS.contains(text) || text.equals(NOT_CALCULATED));
    }

    /** This row as the head of a group. */
    public Row withRows(List<?> group) {
        return new Row(header, level, cells, group);
    }

    /** Refuses a cell that holds a spreadsheet's error, which must not reach a letter. */
    @Override
    public @Nullable Object get(@Nullable Object key) {
        if (isRows(key)) {
            return rows;
        }
        Header.Member member = key instanceof String name ? level.find(name) : null;
        if (member == null) {
            return null;
        }
        if (member.nested() == null && cells[member.index()] instanceof String text && isError(text)) {
            throw new ProblemException(
                    Code.VALUE_INVALID,
                    "the cell in column \""
                            + header.columns().get(member.index()).name() + "\" holds "
                            + (text.equals(NOT_CALCULATED)
                                    ? "a formula without a result; open the workbook and save it again"
                                    : "the error " + text));
        }
        return valueOf(member);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return isRows(key) || (key instanceof String name && level.find(name) != null);
    }

    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        Map<String, Object> entries = new LinkedHashMap<>();
        level.members().forEach(member -> entries.put(member.name(), valueOf(member)));
        if (rows != null) {
            entries.put(ROWS, rows);
        }
        return Collections.unmodifiableMap(entries).entrySet();
    }

    /** The cells as {@link Header#row} took them. */
    public List<Object> cells() {
        return Collections.unmodifiableList(Arrays.asList(cells));
    }

    public @Nullable List<?> rows() {
        return rows;
    }

    Header header() {
        return header;
    }

    private boolean isRows(@Nullable Object key) {
        return rows != null && key instanceof String name && name.equalsIgnoreCase(ROWS);
    }

    private Object valueOf(Header.Member member) {
        if (member.nested() != null) {
            return new Row(header, member.nested(), cells, null);
        }
        Object cell = cells[member.index()];
        return cell instanceof String text
                ? header.columns().get(member.index()).cell(text)
                : cell;
    }
}
