package dev.pressrun.scheduler.schedules;

import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.duty.Duty;
import dev.pressrun.scheduler.duty.Pulse;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.runs.Plan;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.Sources;
import dev.pressrun.scheduler.runs.Submissions;
import dev.pressrun.scheduler.runs.Trigger;
import dev.pressrun.scheduler.templates.Catalogue;
import dev.pressrun.scheduler.templates.TemplateRef;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Fires the schedules that are due. The schedule's row is locked, the run created and the next time set in one
 * transaction, so each firing happens exactly once however many schedulers there are and whenever they die.
 */
@Component
final class Firer {
    private static final Logger LOG = LoggerFactory.getLogger(Firer.class);

    /** A firing that is later than this was missed. */
    private static final Duration GRACE = Duration.ofMinutes(5);

    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Schedules schedules;
    private final Catalogue catalogue;
    private final Sources sources;
    private final Submissions submissions;
    private final Pulse pulse;

    Firer(
            JdbcClient database,
            TransactionTemplate transaction,
            Schedules schedules,
            Catalogue catalogue,
            Sources sources,
            Submissions submissions,
            Pulse pulse) {
        this.database = database;
        this.transaction = transaction;
        this.schedules = schedules;
        this.catalogue = catalogue;
        this.sources = sources;
        this.submissions = submissions;
        this.pulse = pulse;
    }

    @Bean
    Duty firing() {
        return Duty.every(Duration.ofMillis(500), "schedules", () -> {
            while (Boolean.TRUE.equals(transaction.execute(status -> fireOne()))) {
                pulse.beat();
            }
        });
    }

    private boolean fireOne() {
        Optional<Schedule> due = database.sql("""
                        select * from schedules where not paused and next_at <= now()
                        order by next_at limit 1 for update skip locked""").query(Schedule::read).optional();
        due.ifPresent(this::fire);
        return due.isPresent();
    }

    private void fire(Schedule schedule) {
        Cron times = schedule.definition().times();
        ZonedDateTime due = schedule.nextAt().atZone(times.zone());
        ZonedDateTime next = times.after(schedule.nextAt());
        String outcome =
                isMissed(schedule, next.toInstant()) ? "missed" : overlaps(schedule) ? "overlapped" : "started";
        String run = outcome.equals("started") ? start(schedule, due).id() : null;
        LOG.info("The schedule {} was due at {}: {}", schedule.name(), due, run == null ? outcome : "run " + run);
        database.sql("insert into firings values (?, ?, ?, ?) on conflict do nothing")
                .params(Arrays.asList(schedule.name(), due.toOffsetDateTime(), outcome, run))
                .update();
        database.sql("update schedules set next_at = ? where name = ?")
                .params(next.toOffsetDateTime(), schedule.name())
                .update();
    }

    private boolean isMissed(Schedule schedule, Instant next) {
        Instant now = schedules.now();
        boolean overtaken = !next.isAfter(now);
        return switch (schedule.definition().missed()) {
            case "latest" -> overtaken;
            case "skip" -> overtaken || schedule.nextAt().plus(GRACE).isBefore(now);
            default -> false;
        };
    }

    private boolean overlaps(Schedule schedule) {
        return schedule.definition().overlap().equals("skip")
                && database.sql("select exists (select from runs where schedule = ? and ended_at is null)")
                        .param(schedule.name())
                        .query(Boolean.class)
                        .single();
    }

    /** The run's clock is the time that was due, so a late firing reads the right day's file and prints its date. */
    private Run start(Schedule schedule, ZonedDateTime due) {
        Definition definition = schedule.definition();
        Function<TemplateRef, Plan> plan = template -> new Plan(
                Trigger.firing(
                        schedule.name(), due.toInstant(), definition.overlap().equals("queue")),
                template,
                definition.options().toBuilder().now(due).build(),
                definition.maxFailures(),
                definition.webhook(),
                definition
                        .deadlineOf(due)
                        .map(end -> Duration.between(schedules.now(), end.toInstant()))
                        .orElse(null));
        TemplateRef template = new TemplateRef(definition.template(), "");
        try {
            template = catalogue.resolve(definition.template());
            return submissions.submit(plan.apply(template), definition.records(sources, due));
        } catch (Refusal | ProblemException | IllegalStateException e) {
            String data = Objects.requireNonNullElse(definition.dataKey(), String.valueOf(definition.source()));
            return submissions.submitFailed(plan.apply(template), data, String.valueOf(e.getMessage()));
        }
    }
}
