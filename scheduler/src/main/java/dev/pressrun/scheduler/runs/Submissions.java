package dev.pressrun.scheduler.runs;

import dev.pressrun.common.storage.Keys;
import dev.pressrun.common.storage.ObjectStore;
import dev.pressrun.common.storage.Sha256;
import dev.pressrun.common.storage.Spool;
import dev.pressrun.common.telemetry.TraceParent;
import dev.pressrun.common.telemetry.Tracing;
import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.duty.Pulse;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.notices.WebhookSettings;
import io.opentelemetry.api.trace.SpanKind;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Creates runs. A run gets its own copy of its records, so that it is the same run however often it is restarted. */
@Component
public final class Submissions {
    private static final Logger LOG = LoggerFactory.getLogger(Submissions.class);
    private static final DateTimeFormatter ID_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final JdbcClient database;
    private final ObjectStore store;
    private final WebhookSettings webhooks;
    private final Pulse pulse;
    private final Tracing tracing;

    Submissions(JdbcClient database, ObjectStore store, WebhookSettings webhooks, Pulse pulse, Tracing tracing) {
        this.database = database;
        this.store = store;
        this.webhooks = webhooks;
        this.pulse = pulse;
        this.tracing = tracing;
    }

    /** Starts a run, or gives the one that the trigger's key has started before. */
    public Run submit(Plan plan, Records records) {
        if (plan.webhook() != null) {
            webhooks.allowed(plan.webhook());
        }
        if (plan.maxFailures() != null && plan.maxFailures() < 0) {
            throw Refusal.malformed("maxFailures cannot be negative");
        }
        String id = newId();
        String content = keep(id, records);
        String fingerprint = Sha256.of(Json.write(List.of(plan, content)).getBytes(StandardCharsets.UTF_8));
        Optional<Run> created = insert(id, plan, records, fingerprint, null);
        if (created.isPresent()) {
            try (var ignored = MDC.putCloseable("run", id)) {
                LOG.info("Accepted run {}", id);
            }
            pulse.beat();
            return created.get();
        }
        store.delete(List.of(Keys.data(id)));
        return database.sql("select * from runs where idempotency_key = ? and (origin <> 'api' or fingerprint = ?)")
                .param(plan.trigger().key())
                .param(fingerprint)
                .query(Run::read)
                .optional()
                .orElseThrow(() -> Refusal.conflict("this Idempotency-Key was used for another request"));
    }

    /** Records a run that cannot start, where there is no caller to refuse. It ends, and is announced, as failed. */
    public Run submitFailed(Plan plan, String data, String error) {
        return insert(newId(), plan, new Records.Stored(data, ""), "", error)
                .or(() -> earlier(plan.trigger()))
                .orElseThrow();
    }

    public Optional<Run> earlier(Trigger trigger) {
        return database.sql("select * from runs where idempotency_key = ?")
                .param(trigger.key())
                .query(Run::read)
                .optional();
    }

    /** Copies the records to the run, and gives what tells them from others. */
    private String keep(String id, Records records) {
        if (records instanceof Records.Given given) {
            try (Spool spool = Spool.of(out -> {
                try (InputStream in = given.content().getInputStream()) {
                    in.transferTo(out);
                }
            })) {
                store.put(Keys.data(id), spool, MediaType.APPLICATION_OCTET_STREAM_VALUE);
                return spool.sha256();
            }
        }
        if (records instanceof Records.Stored stored && !store.copy(stored.key(), Keys.data(id))) {
            throw new ProblemException(Code.DATA_UNUSABLE, stored.key() + " is not in the bucket");
        }
        return records.toString();
    }

    /** The span is the parent of all that is done for the run, and starts a trace if the caller has none. */
    private Optional<Run> insert(String id, Plan plan, Records records, String fingerprint, @Nullable String error) {
        Trigger trigger = plan.trigger();
        RunState state = error == null ? RunState.QUEUED : RunState.FINISHING;
        String query = records instanceof Records.Queried queried ? queried.query() : null;
        Long deadline = plan.deadline() == null ? null : plan.deadline().toMillis();
        return tracing.span("accept", SpanKind.INTERNAL, () -> database.sql("""
                        insert into runs (
                            id, state, sliced, error, fingerprint,
                            origin, idempotency_key, retry_of, schedule, waits, event_id, event_source,
                            template, template_version, options, max_failures, webhook, data, query,
                            traceparent, deadline)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?::json, ?, ?, ?, ?,
                                ?, now() + ?::bigint * interval '1 millisecond')
                        on conflict (idempotency_key) do nothing returning *""")
                .params(Arrays.asList(id, state.id(), error != null, error, fingerprint))
                .params(Arrays.asList(trigger.origin(), trigger.key(), trigger.retryOf()))
                .params(Arrays.asList(trigger.schedule(), trigger.waits(), trigger.eventId(), trigger.eventSource()))
                .params(plan.template().name(), plan.template().version())
                .params(Json.write(plan.options().pinned(Clock.systemUTC())))
                .params(Arrays.asList(plan.maxFailures(), plan.webhook(), records.name(), query))
                .params(Arrays.asList(TraceParent.current(), deadline))
                .query(Run::read)
                .optional());
    }

    private static String newId() {
        return ID_TIME.format(Instant.now()) + "-" + HexFormat.of().toHexDigits(RANDOM.nextLong(), 12);
    }
}
