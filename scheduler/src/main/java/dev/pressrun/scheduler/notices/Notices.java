package dev.pressrun.scheduler.notices;

import dev.pressrun.common.kafka.Brokers;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.common.message.Wire;
import dev.pressrun.scheduler.duty.Duty;
import java.net.URI;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The outbox. Post inside the transaction that a notice tells of, so that a crash cannot part the two. */
@Component
public final class Notices {
    private static final Logger LOG = LoggerFactory.getLogger(Notices.class);
    private static final int AT_ONCE = 100;

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Brokers brokers;

    Notices(JdbcClient database, TransactionTemplate transaction, Brokers brokers) {
        this.database = database;
        this.transaction = transaction;
        this.brokers = brokers;
    }

    public void post(Topic topic, String key, Object message) {
        database.sql("insert into notices (topic, key, body) values (?, ?, ?)")
                .params(topic.name(), key, Wire.write(message))
                .update();
    }

    public void post(URI webhook, String key, Object message) {
        database.sql("insert into notices (url, key, body) values (?, ?, ?)")
                .params(webhook.toString(), key, Wire.write(message))
                .update();
    }

    @Bean
    Duty announcing() {
        return Duty.onEveryChange("announce", () -> {
            int sent;
            do {
                sent = Objects.requireNonNull(transaction.execute(status -> sendSome()));
            } while (sent == AT_ONCE);
        });
    }

    /** An outage rolls the deletion back. */
    private int sendSome() {
        return database.sql("""
                        with taken as (
                            delete from notices where id in (
                                select id from notices where topic is not null
                                order by seq limit ? for update skip locked)
                            returning *)
                        select * from taken order by seq""")
                .param(AT_ONCE)
                .query((row, index) -> {
                    send(Topic.valueOf(row.getString("topic")), row.getString("key"), row.getBytes("body"));
                    return index;
                })
                .list()
                .size();
    }

    private void send(Topic topic, String key, byte[] body) {
        try {
            brokers.send(topic, key, body);
        } catch (IllegalArgumentException tooLarge) {
            LOG.error("Dropped a notice of {} bytes that {} does not take", body.length, topic.id());
        }
    }
}
