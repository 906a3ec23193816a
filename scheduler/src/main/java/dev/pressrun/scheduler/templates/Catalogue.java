package dev.pressrun.scheduler.templates;

import dev.pressrun.engine.Inspection;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.http.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The names under which templates are registered. */
@Component
public final class Catalogue {
    private final JdbcClient database;

    /** The inspection is given only for a single version. */
    public record TemplateVersion(
            String name,
            String version,
            Instant createdAt,
            @Nullable JsonNode inspection) {}

    Catalogue(JdbcClient database) {
        this.database = database;
    }

    /** Finds {@code NAME@VERSION}, or for {@code NAME} alone the version that was uploaded last. */
    public TemplateRef resolve(String reference) {
        String[] parts = reference.split("@", 2);
        return database.sql("""
                        select name, version from template_versions
                        where name = :name and version = coalesce(:version, version) order by created_at desc limit 1""")
                .param("name", Names.name("template", parts[0]))
                .param("version", parts.length == 2 ? Names.id("a version", parts[1]) : null)
                .query(TemplateRef.class)
                .optional()
                .orElseThrow(() -> unknown(reference));
    }

    public TemplateVersion register(String name, String version, Inspection inspection) {
        database.sql("""
                        insert into template_versions (name, version, inspection) values (?, ?, ?::json)
                        on conflict (name, version) do update
                        set inspection = excluded.inspection, created_at = excluded.created_at""").params(name, version, Json.write(inspection)).update();
        return version(name, version);
    }

    public List<TemplateVersion> latest() {
        return database.sql("""
                        select distinct on (name) name, version, created_at, null as inspection
                        from template_versions order by name, created_at desc""").query(Catalogue::read).list();
    }

    public List<TemplateVersion> versions(String name) {
        List<TemplateVersion> versions =
                database.sql("""
                        select name, version, created_at, null as inspection
                        from template_versions where name = ? order by created_at desc""").param(name).query(Catalogue::read).list();
        if (versions.isEmpty()) {
            throw unknown(name);
        }
        return versions;
    }

    public TemplateVersion version(String name, String version) {
        return database.sql("select * from template_versions where name = ? and version = ?")
                .params(name, version)
                .query(Catalogue::read)
                .optional()
                .orElseThrow(() -> unknown(name + "@" + version));
    }

    private static Refusal unknown(String reference) {
        return Refusal.unknown("no template is registered as " + reference);
    }

    private static TemplateVersion read(ResultSet row, int index) throws SQLException {
        String inspection = row.getString("inspection");
        return new TemplateVersion(
                row.getString("name"),
                row.getString("version"),
                row.getTimestamp("created_at").toInstant(),
                inspection == null ? null : Json.stored(inspection, JsonNode.class));
    }
}
