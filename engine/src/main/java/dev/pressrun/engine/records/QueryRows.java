package dev.pressrun.engine.records;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.engine.value.TypedCell;
import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;

/** Loads the result of a SQL query as a table. */
final class QueryRows implements RawRow.Source {
    private static final int FETCH_ROWS = 1000;

    /** The classes of SQLSTATE that blame the statement: features, cardinality, data, read-only, names and syntax. */
    private static final Set<String> MISTAKES = Set.of("02", "07", "0A", "21", "22", "25", "3F", "42");

    private final ResultSet result;
    private final List<String> types = new ArrayList<>();
    private final List<Object> labels = new ArrayList<>();
    private long row;

    private QueryRows(ResultSet result) throws SQLException {
        this.result = result;
        ResultSetMetaData columns = result.getMetaData();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            labels.add(Texts.tidy(columns.getColumnLabel(i)));
            types.add(
                    switch (columns.getColumnType(i)) {
                        case Types.DATE -> "date";
                        case Types.TIMESTAMP_WITH_TIMEZONE -> "timestamptz";
                        case Types.TIMESTAMP ->
                            columns.getColumnTypeName(i).equals("timestamptz") ? "timestamptz" : "timestamp";
                        case Types.CLOB, Types.NCLOB, Types.SQLXML, Types.TIME -> "text";
                        default -> columns.getColumnTypeName(i).toLowerCase(Locale.ROOT);
                    });
        }
    }

    static void load(RecordSource.Query query, Loading loading) throws IOException {
        loading.detected().add("SQL");
        try (Connection connection = query.connections().open()) {
            // PostgreSQL sends a result in pieces only inside a transaction.
            connection.setAutoCommit(false);
            connection.setReadOnly(true);
            try (Statement statement = connection.createStatement()) {
                statement.setFetchSize(FETCH_ROWS);
                QueryRows rows = new QueryRows(statement.executeQuery(query.sql()));
                Table.load(new RawRow(0, rows.labels, null), rows, false, loading);
            } finally {
                connection.rollback();
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    @Override
    public @Nullable RawRow next() throws IOException {
        try {
            if (!result.next()) {
                return null;
            }
            List<Object> cells = new ArrayList<>();
            row++;
            try {
                for (int i = 1; i <= types.size(); i++) {
                    cells.add(cell(JavaValues.plain(value(i), 0)));
                }
                return new RawRow(row, cells, null);
            } catch (ProblemException e) {
                return new RawRow(row, cells, e.problems().get(0));
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Dates are asked for as java.time values, because those of java.sql depend on the machine's time zone. */
    private @Nullable Object value(int column) throws SQLException {
        Object value =
                switch (types.get(column - 1)) {
                    case "date" -> result.getObject(column, LocalDate.class);
                    case "timestamp" -> result.getObject(column, LocalDateTime.class);
                    case "timestamptz" -> result.getObject(column, OffsetDateTime.class);
                    case "json", "jsonb" -> json(result.getString(column));
                    case "text", "money" -> result.getString(column);
                    default -> result.getObject(column);
                };
        return value instanceof java.sql.Array array ? array.getArray() : value;
    }

    private static @Nullable Object json(@Nullable String text) {
        try (JsonParser parser = JsonValues.parser(Objects.requireNonNullElse(text, "null"))) {
            parser.nextToken();
            JsonValues values = new JsonValues(parser);
            Object value = values.read();
            if (values.fault() != null) {
                throw new ProblemException(List.of(values.fault()));
            }
            return value;
        } catch (JacksonException e) {
            throw new ProblemException(
                    Code.RECORD_UNREADABLE, "a JSON column cannot be read: " + e.getOriginalMessage());
        }
    }

    private static Object cell(@Nullable Object value) {
        if (value instanceof Number) {
            BigDecimal number = new BigDecimal(value.toString());
            return new TypedCell(number.toPlainString(), number);
        } else if (value instanceof Temporal || value instanceof Boolean) {
            return new TypedCell(value.toString().replace('T', ' '), value);
        } else if (value instanceof String text && text.length() > Limits.RECORD_CHARS) {
            throw new ProblemException(List.of(Limits.exceeded("a cell", Limits.RECORD_CHARS, "characters")));
        }
        return value == null ? "" : value instanceof String text ? Texts.tidy(text) : value;
    }

    /** A mistake in the query is the user's to mend; an outage is worth another try. */
    private static IOException failure(SQLException e) {
        String state = Objects.requireNonNullElse(e.getSQLState(), "");
        if (state.length() >= 2 && MISTAKES.contains(state.substring(0, 2))) {
            throw Loading.unusable("the query failed: " + e.getMessage());
        }
        return new IOException("the database could not be read: " + e.getMessage(), e);
    }
}
