package dev.pressrun.scheduler.schedules;

import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Names;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.notices.WebhookSettings;
import dev.pressrun.scheduler.runs.Sources;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the schedules. All times come from the database's clock, so schedulers need not agree on theirs. */
@Component
public final class Schedules {
    private static final int FIRINGS_SHOWN = 20;

    private final JdbcClient database;
    private final Sources sources;
    private final WebhookSettings webhooks;

    Schedules(JdbcClient database, Sources sources, WebhookSettings webhooks) {
        this.database = database;
        this.sources = sources;
        this.webhooks = webhooks;
    }

    /** The next firing moves only if the times have changed, so a restart or an edit loses none that is due. */
    Schedule put(String name, Definition definition, boolean configured) {
        ZonedDateTime next = definition.times().after(now());
        definition.records(sources, next);
        if (definition.webhook() != null) {
            webhooks.allowed(definition.webhook());
        }
        int written = database.sql("""
                        insert into schedules as old (name, definition, configured, next_at) values (?, ?::json, ?, ?)
                        on conflict (name) do update
                        set definition = excluded.definition, configured = excluded.configured,
                            next_at = case
                                when old.definition ->> 'cron' = excluded.definition ->> 'cron'
                                 and old.definition ->> 'zone' = excluded.definition ->> 'zone' then old.next_at
                                else excluded.next_at end
                        where excluded.configured or not old.configured""")
                .params(Names.name("schedule", name), Json.write(definition), configured, next.toOffsetDateTime())
                .update();
        if (written == 0) {
            throw ownedBySettings(name);
        }
        return get(name);
    }

    public Schedule get(String name) {
        return database.sql("select * from schedules where name = ?")
                .param(name)
                .query(Schedule::read)
                .optional()
                .map(schedule -> schedule.with(firings(name, FIRINGS_SHOWN)))
                .orElseThrow(() -> Refusal.unknown("there is no schedule " + name));
    }

    /** Each with its last firing. */
    public List<Schedule> all() {
        return database.sql("select * from schedules order by name").query(Schedule::read).list().stream()
                .map(schedule -> schedule.with(firings(schedule.name(), 1)))
                .toList();
    }

    void delete(String name) {
        if (get(name).configured()) {
            throw ownedBySettings(name);
        }
        database.sql("delete from schedules where name = ?").param(name).update();
    }

    /** Deletes the schedules that came from the settings and are no longer there. */
    void retainConfigured(Set<String> names) {
        database.sql("delete from schedules where configured and name <> all (?)")
                .param(names.toArray(String[]::new))
                .update();
    }

    public Schedule pause(String name) {
        database.sql("update schedules set paused = true where name = ?")
                .param(name)
                .update();
        return get(name);
    }

    /** What fell due during the pause was not missed, and is not made up for. */
    public Schedule resume(String name) {
        database.sql("update schedules set paused = false, next_at = ? where name = ? and paused")
                .params(get(name).definition().times().after(now()).toOffsetDateTime(), name)
                .update();
        return get(name);
    }

    Instant now() {
        return database.sql("select now()").query(OffsetDateTime.class).single().toInstant();
    }

    private List<Schedule.Firing> firings(String name, int limit) {
        return database.sql("""
                        select f.due_at, f.outcome, f.run, r.state from firings f left join runs r on r.id = f.run
                        where f.schedule = ? order by f.due_at desc limit ?""")
                .params(name, limit)
                .query(Schedule.Firing.class)
                .list();
    }

    private static Refusal ownedBySettings(String name) {
        return Refusal.conflict("the schedule " + name + " is set as pressrun.schedules." + name + "; change it there");
    }
}
