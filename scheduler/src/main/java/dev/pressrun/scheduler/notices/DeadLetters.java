package dev.pressrun.scheduler.notices;

import dev.pressrun.common.kafka.Delivery;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.message.JobId;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Keeps what was given up, and announces it on the dead-letter topic. A second report of one thing adds nothing. */
@Component
public final class DeadLetters {
    private static final List<String> KINDS = List.of("job", "record", "event", "webhook");

    /** Even if every byte has to be escaped, a letter stays under the brokers' usual limit. */
    private static final int QUOTED_BYTES = 128 * 1024;

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Notices notices;
    private final MeterRegistry meters;

    DeadLetters(JdbcClient database, TransactionTemplate transaction, Notices notices, MeterRegistry meters) {
        this.database = database;
        this.transaction = transaction;
        this.notices = notices;
        this.meters = meters;
        KINDS.forEach(this::counter);
    }

    public void ofJob(JobId id, String reason) {
        add("job", id.toString(), reason, id.run(), id.job(), null, null);
    }

    public void ofRecord(JobId id, long record, String reason) {
        add("record", id + "/" + record, reason, id.run(), id.job(), record, null);
    }

    public void ofEvent(Delivery message, String reason) {
        add("event", message.position(), reason, null, null, null, message.body());
    }

    void ofWebhook(String run, String reason) {
        add("webhook", run, reason, run, null, null, null);
    }

    public List<DeadLetter> newest(int limit, long before) {
        return database.sql("select * from dead_letters where id < ? order by id desc limit ?")
                .params(before, limit)
                .query(DeadLetters::read)
                .list();
    }

    /** Takes a letter off the list once it has been replayed. The same thing may then die again. */
    public void remove(long id) {
        database.sql("delete from dead_letters where id = ?").param(id).update();
    }

    /** The whole of an event as it came. */
    public byte[] message(long id) {
        return database.sql("select coalesce(message, '') from dead_letters where id = ?")
                .param(id)
                .query((row, index) -> row.getBytes(1))
                .single();
    }

    private void add(
            String kind,
            String subject,
            String reason,
            @Nullable String run,
            @Nullable Integer job,
            @Nullable Long record,
            byte @Nullable [] message) {
        transaction.executeWithoutResult(status -> database.sql("""
                        insert into dead_letters (subject, kind, reason, run, job, record, message)
                        values (?, ?, ?, (select id from runs where id = ?), ?, ?, ?)
                        on conflict do nothing returning *""")
                .params(Arrays.asList(kind + " " + subject, kind, reason.replace('\0', ' '), run, job, record, message))
                .query(DeadLetters::read)
                .optional()
                .ifPresent(letter -> {
                    notices.post(Topic.DEAD_LETTERS, subject, letter);
                    counter(kind).increment();
                }));
    }

    private Counter counter(String kind) {
        return meters.counter("pressrun.dead.letters", "kind", kind);
    }

    private static DeadLetter read(ResultSet row, int index) throws SQLException {
        byte[] message = row.getBytes("message");
        return new DeadLetter(
                row.getLong("id"),
                row.getString("kind"),
                row.getString("run"),
                row.getObject("job", Integer.class),
                row.getObject("record", Long.class),
                row.getString("reason"),
                message == null
                        ? null
                        : new String(message, 0, Math.min(message.length, QUOTED_BYTES), StandardCharsets.UTF_8),
                row.getTimestamp("created_at").toInstant());
    }
}
