package dev.pressrun.scheduler.monitoring;

import dev.pressrun.common.message.Lane;
import dev.pressrun.scheduler.jobs.Workers;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The work that waits, and the workers that there are for it. */
@Component
final class QueueReadings implements Gauges.Source {
    private final JdbcClient database;
    private final Workers workers;

    QueueReadings(JdbcClient database, Workers workers) {
        this.database = database;
        this.workers = workers;
    }

    @Override
    public List<Reading> read() {
        List<Reading> readings = new ArrayList<>();
        readings.add(new Reading("pressrun.workers", Tags.empty(), workers.count()));
        for (Lane lane : Lane.values()) {
            database.sql("""
                            select count(*), coalesce(extract(epoch from now() - min(j.published_at)), 0)
                            from jobs j join runs r on r.id = j.run
                            where j.ended_at is null and r.state = 'running' and (r.event_id is not null) = ?""").param(lane == Lane.EVENT).query(row -> {
                readings.add(new Reading("pressrun.jobs.backlog", "lane", lane.id(), row.getDouble(1)));
                readings.add(new Reading("pressrun.jobs.oldest.seconds", "lane", lane.id(), row.getDouble(2)));
            });
        }
        return readings;
    }
}
