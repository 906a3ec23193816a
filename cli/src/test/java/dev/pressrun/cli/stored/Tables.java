package dev.pressrun.cli.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.migration.JavaMigration;
import org.postgresql.PGConnection;
import org.springframework.beans.BeanUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.ClassUtils;

/** A database as one file a table, in the format of COPY, so that any PostgreSQL can take it. */
final class Tables {
    private static final String VERSION = "schema-version";
    private static final String SEQUENCES = "sequences.sql";
    private static final String TABLE = ".tsv";

    private final DriverManagerDataSource source;
    private final JdbcClient database;

    Tables(Map<String, Object> settings) {
        source = new DriverManagerDataSource(
                (String) settings.get("pressrun.database.url"),
                (String) settings.get("pressrun.database.username"),
                (String) settings.get("pressrun.database.password"));
        database = JdbcClient.create(source);
    }

    Map<String, byte[]> dump() throws SQLException, IOException {
        Map<String, byte[]> files = new TreeMap<>();
        files.put(VERSION, text("select version from flyway_schema_history order by installed_rank desc limit 1"));
        files.put(SEQUENCES, text("""
                select string_agg(format('select setval(%L, %s);', sequencename, last_value), E'\\n')
                from pg_sequences where last_value is not null"""));
        try (Connection connection = source.getConnection()) {
            for (String table : database.sql("select tablename from pg_tables where schemaname = 'public'")
                    .query(String.class)
                    .list()) {
                var rows = new ByteArrayOutputStream();
                connection.unwrap(PGConnection.class).getCopyAPI().copyOut("copy " + table + " to stdout", rows);
                files.put(table + TABLE, rows.toByteArray());
            }
        }
        return files;
    }

    /** Flyway's own table comes back too, so a scheduler notices if a migration of that time has since been edited. */
    void restore(Map<String, byte[]> files) throws SQLException, IOException {
        Flyway.configure()
                .dataSource(source)
                .javaMigrations((JavaMigration) BeanUtils.instantiateClass(
                        ClassUtils.resolveClassName("dev.pressrun.scheduler.slicing.V1__SpringBatch", null)))
                .target(new String(files.get(VERSION), UTF_8))
                .load()
                .migrate();
        Map<String, byte[]> tables = files.keySet().stream()
                .filter(name -> name.endsWith(TABLE))
                .collect(Collectors.toMap(name -> name.replace(TABLE, ""), files::get));
        try (Connection connection = source.getConnection();
                var statement = connection.createStatement()) {
            // Foreign keys are not checked in this role, so the order of the tables does not matter.
            statement.execute("set session_replication_role = replica");
            statement.execute("truncate " + String.join(", ", tables.keySet()));
            for (var table : tables.entrySet()) {
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("copy " + table.getKey() + " from stdin", new ByteArrayInputStream(table.getValue()));
            }
            statement.execute(new String(files.get(SEQUENCES), UTF_8));
        }
    }

    private byte[] text(String query) {
        return database.sql(query).query(String.class).single().getBytes(UTF_8);
    }
}
