package dev.pressrun.scheduler.jobs;

import dev.pressrun.common.message.JobId;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The rows of jobs. */
@Component
public final class Jobs {
    private static final String SELECT =
            "select number, state, first_record, records, attempt as attempts, worker, fault from jobs where run = ?";

    private final JdbcClient database;

    Jobs(JdbcClient database) {
        this.database = database;
    }

    public void add(JobId id, long firstRecord, int records) {
        database.sql("insert into jobs (run, number, first_record, records) values (?, ?, ?, ?)")
                .params(id.run(), id.job(), firstRecord, records)
                .update();
    }

    /** Forgets the jobs of a run that is not yet sliced, none of which has been published. */
    public void discard(String run) {
        database.sql("delete from jobs where run = (select id from runs where id = ? and not sliced)")
                .param(run)
                .update();
    }

    /** In the order of their records. */
    public List<Job> of(String run) {
        return database.sql(SELECT + " order by number")
                .param(run)
                .query(Job.class)
                .list();
    }

    /** The job, unless it has ended or its run is gone. */
    Optional<Job> open(JobId id) {
        return database.sql(SELECT + " and number = ?")
                .params(id.run(), id.job())
                .query(Job.class)
                .optional()
                .filter(Job::isOpen);
    }
}
