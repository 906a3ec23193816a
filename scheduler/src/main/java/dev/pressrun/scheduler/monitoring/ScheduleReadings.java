package dev.pressrun.scheduler.monitoring;

import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Whether each schedule is doing its work. A paused one is neither overdue nor failing. */
@Component
final class ScheduleReadings implements Gauges.Source {
    private final JdbcClient database;

    ScheduleReadings(JdbcClient database) {
        this.database = database;
    }

    /** The last firing that is over decides. A run that succeeds sets the schedule's success to its own end. */
    @Override
    public List<Reading> read() {
        List<Reading> readings = new ArrayList<>();
        database.sql("""
                        select s.name,
                               coalesce(extract(epoch from s.succeeded_at), 0),
                               case when s.paused then 0 else greatest(0, extract(epoch from now() - s.next_at)) end,
                               case when not s.paused and f.failed then 1 else 0 end
                        from schedules s left join lateral (
                            select outcome <> 'started' or (
                                       r.state is distinct from 'cancelled'
                                       and coalesce(r.ended_at, due_at) > coalesce(s.succeeded_at, '-infinity')) as failed
                            from firings left join runs r on r.id = firings.run
                            where firings.schedule = s.name and (r.id is null or r.ended_at is not null)
                            order by due_at desc limit 1) f on true""").query(row -> {
            String name = row.getString(1);
            readings.add(new Reading("pressrun.schedule.last.success.seconds", "schedule", name, row.getDouble(2)));
            readings.add(new Reading("pressrun.schedule.overdue.seconds", "schedule", name, row.getDouble(3)));
            readings.add(new Reading("pressrun.schedule.failing", "schedule", name, row.getDouble(4)));
        });
        return readings;
    }
}
