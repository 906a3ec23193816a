package dev.pressrun.scheduler.events;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.kafka.Delivery;
import dev.pressrun.common.kafka.Topic;
import dev.pressrun.engine.RunOptions;
import dev.pressrun.engine.problem.ProblemException;
import dev.pressrun.scheduler.duty.Outages;
import dev.pressrun.scheduler.duty.Pulse;
import dev.pressrun.scheduler.duty.Subscription;
import dev.pressrun.scheduler.http.Json;
import dev.pressrun.scheduler.http.Refusal;
import dev.pressrun.scheduler.notices.DeadLetters;
import dev.pressrun.scheduler.notices.Notices;
import dev.pressrun.scheduler.outputs.Completion;
import dev.pressrun.scheduler.runs.Plan;
import dev.pressrun.scheduler.runs.Records;
import dev.pressrun.scheduler.runs.Run;
import dev.pressrun.scheduler.runs.Submissions;
import dev.pressrun.scheduler.runs.Trigger;
import dev.pressrun.scheduler.templates.Catalogue;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.springframework.context.annotation.Bean;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.stereotype.Component;

/** Makes runs of events. */
@Component
public final class Events {
    private final Catalogue catalogue;
    private final Submissions submissions;
    private final Notices notices;
    private final DeadLetters deadLetters;
    private final Pulse pulse;

    Events(Catalogue catalogue, Submissions submissions, Notices notices, DeadLetters deadLetters, Pulse pulse) {
        this.catalogue = catalogue;
        this.submissions = submissions;
        this.notices = notices;
        this.deadLetters = deadLetters;
        this.pulse = pulse;
    }

    @Bean
    Subscription eventRequests() {
        return new Subscription(Topic.REQUESTS, this::receive);
    }

    /** The event's run, which is the earlier one if its id has been seen. */
    Run accept(Envelope envelope) {
        String id = envelope.id().orElseThrow(() -> Refusal.malformed("an event needs an \"id\""));
        Event event = envelope.event();
        Trigger trigger = Trigger.event(envelope.source(), id);
        return submissions.earlier(trigger).orElseGet(() -> submit(trigger, event));
    }

    /** Takes a message once more. Its headers are gone, so it must carry its id itself. */
    public Run replay(byte[] message) {
        return accept(Envelope.open(message, name -> null));
    }

    private Run submit(Trigger trigger, Event event) {
        if (event.template() == null) {
            throw Refusal.malformed("an event needs a \"template\"");
        }
        if (event.record() == null || !event.record().isObject()) {
            throw Refusal.malformed("an event needs an object as its \"record\"");
        }
        RunOptions options = Objects.requireNonNullElse(event.options(), RunOptions.DEFAULT);
        if (options.zip() || options.printFile()) {
            throw Refusal.malformed("zip and printFile are options of a run, not of an event");
        }
        byte[] record = Json.write(List.of(event.record())).getBytes(StandardCharsets.UTF_8);
        return submissions.submit(
                new Plan(trigger, catalogue.resolve(event.template()), options, null, null),
                new Records.Given("the event", new ByteArrayResource(record)));
    }

    private void receive(Delivery message) {
        String id = null;
        String source = null;
        try {
            Envelope envelope = Envelope.open(message.body(), name -> message.header("ce_" + name));
            id = envelope.id().orElse(null);
            source = envelope.source();
            accept(envelope);
        } catch (RuntimeException e) {
            if (Outages.behind(e).isPresent() || Thread.currentThread().isInterrupted()) {
                throw e;
            }
            String reason = e instanceof Refusal || e instanceof ProblemException
                    ? String.valueOf(e.getMessage())
                    : Faults.describe(e);
            deadLetters.ofEvent(message, reason);
            if (id != null) {
                notices.post(Topic.COMPLETIONS, id, Completion.rejected(id, source, reason));
            }
            pulse.beat();
        }
    }
}
